// What frameworks, polyfills and test doubles do to a runtime.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const TYPED = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]\w+Array$/.test(name));
const CLASSES = [
  ...["Date", "RegExp", "Map", "Set", "WeakMap", "Error", "TypeError", "AggregateError"],
  ...["ArrayBuffer", "DataView", ...TYPED, "URL", "URLSearchParams", "Headers", "FormData"],
  "DOMException",
];

const replaceGlobal = (name, value) =>
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });

export const PATCHES = {
  "Next's server": () => require("next/dist/server/node-environment"),
  timekeeper: () => require("timekeeper").freeze(1e12),
  mockdate: () => require("mockdate").set(1e12),
  "Sinon's fake timers": () =>
    require("@sinonjs/fake-timers").install({ toNotFake: ["nextTick", "queueMicrotask"] }),
  "SES's lockdown": () => {
    require("ses");
    lockdown();
  },
  "SES's severe lockdown, with the web classes hardened": () => {
    require("ses");
    lockdown({ overrideTaming: "severe" });
    harden([URL, URLSearchParams, TextDecoder, AbortController]);
  },
  "core-js": () => require("core-js"),
  "core-js in place of native classes": () => {
    require("core-js/configurator")({ usePolyfill: ["Map", "Set", "URL", "URLSearchParams"] });
    for (const name of ["map", "set", "url", "url-search-params"])
      require(`core-js/actual/${name}`);
  },
  "the Headers of whatwg-fetch": () => replaceGlobal("Headers", require("whatwg-fetch").Headers),
  "zone.js": () => require("zone.js/node"),
  "every constructor wrapped": () => {
    for (const name of [...CLASSES, "Object", "Number", "String", "Boolean", "BigInt"]) {
      const Native = globalThis[name];
      function wrapper(...args) {
        return new.target ? Reflect.construct(Native, args, new.target) : Native(...args);
      }
      Object.setPrototypeOf(wrapper, Native).prototype = Native.prototype;
      Native.prototype.constructor = wrapper;
      replaceGlobal(name, wrapper);
    }
  },
  "every global subclassed": () => {
    const natives = CLASSES.map((name) => globalThis[name]);
    for (const [i, name] of CLASSES.entries()) replaceGlobal(name, class extends natives[i] {});
  },
  "no TextEncoder, TextDecoder or MessageChannel": () => {
    // Node's own fetch classes need them while they load.
    new Response("");
    for (const name of ["TextEncoder", "TextDecoder", "MessageChannel"]) delete globalThis[name];
  },
};
