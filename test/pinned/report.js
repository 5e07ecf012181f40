import { outputsOf } from "./cases.js";

/** Host objects whose content cannot be read. Each runtime builds them in its own way. */
function unreadable() {
  const made = Object.entries({
    Blob: [["a"]],
    File: [["a"], "a"],
    ReadableStream: [],
    Response: ["a"],
    AbortController: [],
    TextDecoder: [],
    WeakMap: [],
  })
    .filter(([name]) => globalThis[name])
    .map(([name, args]) => [name, new globalThis[name](...args)]);
  return {
    ...Object.fromEntries(made),
    ...(globalThis.document && { element: document.createElement("p"), document, window }),
  };
}

/** The pinned outputs, and the facts that show which code gave them, as JSON. */
export async function report(library) {
  const accepted = Object.entries(unreadable()).filter(([, value]) => {
    try {
      return library.canonical(value);
    } catch (error) {
      return !/types|hashery\.digest/.test(error.message);
    }
  });
  const hashery = new library.Hashery();
  hashery.onceHook("after:toHashSync", (context) => Object.assign(context, { hash: "hooked" }));
  return JSON.stringify({
    outputs: await outputsOf(library),
    unreadableButAccepted: accepted.map(([name]) => name),
    hook: hashery.toHashSync(0),
    backend: new library.XXH3().backend,
    subtle: !!globalThis.crypto?.subtle,
  });
}
