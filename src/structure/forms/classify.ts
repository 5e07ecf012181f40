// Objects are told apart by their prototypes, which works through a Proxy and across realms.
// Neither instanceof nor Object.prototype.toString does both, and any object can fool the latter.

import { hostTag, isGlobal, isNodeStream } from "../../util/classes.js";
import { findProperty, hasMethod } from "../../util/properties.js";
import { type Class, isRecord, type Kind } from "../hosts/kinds.js";
import { builtInName, isLocale, isStandardSubclass } from "../hosts/prototypes.js";
import { isBlobWithoutStream, isEnvironment } from "../hosts/quirks.js";

const PLAIN: Class = { kind: "plain", name: "", exact: true };
const ARRAY: Class = { kind: "array", name: "Array", exact: true };
const INSTANCE: Class = { kind: "instance", name: "", exact: false };

function languageKind(name: string): Kind | undefined {
  if (/^(Date|RegExp|Map|Set|Error)$/.test(name)) return name as Kind;
  if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(name)) return "boxed";
  const binary =
    /^((Shared)?ArrayBuffer|DataView|(Int|Uint|BigInt|BigUint|Float)\d+(Clamped)?Array)$/;
  return binary.test(name) ? "binary" : undefined;
}

function webKind(name: string): Kind | undefined {
  if (name === "URL") return name;
  if (name === "DOMException") return "Error";
  return /^(URLSearchParams|Headers|FormData)$/.test(name) ? "pairs" : undefined;
}

function inspect(start: object): Class {
  let found = PLAIN;
  for (let link: object | null = start; link; link = Object.getPrototypeOf(link)) {
    const builtIn = builtInName(link);
    if (builtIn === "Object" || (builtIn === "" && isEnvironment(link))) break;
    const name = builtIn ?? hostTag(link);
    if (name === undefined) {
      if (found === PLAIN && Reflect.ownKeys(link).length > 0) found = INSTANCE;
      continue;
    }
    const kind = webKind(name) ?? (builtIn ? languageKind(builtIn) : undefined);
    const exact = link === start;
    if (kind) return { kind, name, exact: exact || isStandardSubclass(start) };
    if (isLocale(link)) return { kind: "Locale", name: "Intl.Locale", exact };
    if (found.kind !== "opaque") found = { kind: "opaque", name: name.trim() || "host", exact };
  }
  return found;
}

const known = /* @__PURE__ */ new WeakMap<object, Class>();

function classifyPrototype(prototype: object | null): Class {
  if (prototype === Object.prototype || prototype === null) return PLAIN;
  let found = known.get(prototype);
  if (!found) {
    found = inspect(prototype);
    // An empty prototype may gain properties later, so "plain" is kept only for a realm's root.
    if (found !== PLAIN || builtInName(prototype)) known.set(prototype, found);
  }
  return found;
}

export function classify(value: object): Class {
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) {
    const exact = prototype === Array.prototype || classifyPrototype(prototype).exact;
    return exact ? ARRAY : { ...ARRAY, exact };
  }
  const found = classifyPrototype(prototype);
  if (found === PLAIN || !isRecord(found)) return found;
  // If a framework has replaced a typed array's constructor, only the array's own tag gives its kind.
  if (found.kind === "opaque" && ArrayBuffer.isView(value)) {
    return { kind: "binary", name: (value as Uint8Array)[Symbol.toStringTag], exact: false };
  }
  return isBlob(value, found) ? classOfBlob(value) : found;
}

/** Names an instance whose fields do not hold its content, though its class is not the host's. */
export function unreadableShape(value: object): string | undefined {
  if (hasMethod(value, "then")) return "a Promise";
  if (isNodeStream(value)) return "a stream";
  if (hasMethod(value, "next")) {
    // Where the engine lacks the symbol, Babel's async generators have the string in its place.
    const keys = [Symbol.iterator, Symbol.asyncIterator, "@@asyncIterator"];
    if (keys.some((key) => hasMethod(value, key))) return "an iterator";
  }
  const nodeType = hasMethod(value, "cloneNode") ? findProperty(value, "nodeType") : undefined;
  return nodeType?.get || typeof nodeType?.value === "number" ? "a DOM node" : undefined;
}

/** Whether an object that is not plain is a Blob or a File, of the host or of a polyfill. */
function isBlob(value: object, { kind, name }: Class): boolean {
  return (
    (kind === "opaque" && (name === "Blob" || name === "File")) ||
    (hasMethod(value, "arrayBuffer") && hasMethod(value, "stream")) ||
    isBlobWithoutStream(value)
  );
}

/** A Blob is `exact` if its class is the global Blob or File, or has its own tag, as polyfills do. */
function classOfBlob(blob: object): Class {
  const prototype = Object(findProperty(blob, "constructor")?.value?.prototype);
  const isStandard = isGlobal("Blob", prototype) || isGlobal("File", prototype);
  const exact = isStandard || Object.hasOwn(prototype, Symbol.toStringTag);
  return { kind: "Blob", name: "Blob", exact };
}
