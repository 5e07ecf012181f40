// Finds the class of the language or the host that a prototype belongs to. Frameworks and test
// runners replace constructors, globals and methods, so any one of several signs is enough.

import { hostTag, isBufferPrototype, isGlobal } from "../../util/classes.js";
import { nativeName } from "../../util/host.js";
import { ownValue } from "../../util/properties.js";

const ERRORS = [
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
  "AggregateError",
  "SuppressedError",
];

// biome-ignore format: a table
const LANGUAGE = [
  "Object", "Array", "Date", "RegExp", "Map", "Set", "Error", "Number", "String", "Boolean",
  "BigInt", "Symbol", "ArrayBuffer", "SharedArrayBuffer", "DataView", "Int8Array", "Uint8Array",
  "Uint8ClampedArray", "Int16Array", "Uint16Array", "Int32Array", "Uint32Array", "BigInt64Array",
  "BigUint64Array", "Float16Array", "Float32Array", "Float64Array",
];

/** A prototype of any realm is known by one native method, and by whether its tag is the name. */
const MARKS: [name: string, method: string, tagged?: true][] = [
  ["Object", "isPrototypeOf"],
  ["Date", "getUTCDay"],
  ["RegExp", "compile"],
  ["Number", "toPrecision"],
  ["String", "charCodeAt"],
  ["Map", "has", true],
  ["Set", "has", true],
  ["BigInt", "valueOf", true],
  ["Symbol", "valueOf", true],
  ["ArrayBuffer", "slice", true],
  ["SharedArrayBuffer", "slice", true],
  ["DataView", "getInt8", true],
];

function hasNativeMethod(prototype: object, key: string): boolean {
  const method = ownValue(prototype, key);
  return nativeName(method) === key && (method as () => void).name === key;
}

function byGlobal(prototype: object): string | undefined {
  // Node loads all of fetch when Headers or FormData is first read, so only likely ones ask.
  const pairs = "append" in prototype && Symbol.iterator in prototype;
  const web = ["URL", "DOMException", ...(pairs ? ["URLSearchParams", "Headers", "FormData"] : [])];
  return LANGUAGE.concat(ERRORS, web).find((name) => isGlobal(name, prototype));
}

function byMembers(prototype: object): string | undefined {
  const tag = ownValue(prototype, Symbol.toStringTag);
  const marked = MARKS.find(
    ([name, method, tagged]) => tag === (tagged && name) && hasNativeMethod(prototype, method),
  );
  if (marked || Symbol.toStringTag in prototype) return marked?.[0];
  // Boolean and Error have no method that is theirs alone. Boolean.prototype is a boxed `false`.
  if (Object.prototype.toString.call(prototype) === "[object Boolean]") return "Boolean";
  const isError = ownValue(prototype, "name") === "Error" && hasNativeMethod(prototype, "toString");
  return isError ? "Error" : undefined;
}

function byConstructor(prototype: object): string | undefined {
  const owner = ownValue(prototype, "constructor") as () => void;
  return nativeName(owner) !== undefined && owner.prototype === prototype ? owner.name : undefined;
}

/** Answers are remembered, because finding one takes microseconds and may be needed for each object. */
const names = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** The name of the built-in class that `prototype` really belongs to. It may be ''. */
export function builtInName(prototype: object): string | undefined {
  if (!names.has(prototype)) {
    names.set(prototype, byGlobal(prototype) ?? byMembers(prototype) ?? byConstructor(prototype));
  }
  return names.get(prototype);
}

/** The language's kinds of Error, and Buffer, add no state to their base class. */
export function isStandardSubclass(prototype: object): boolean {
  return isBufferPrototype(prototype) || ERRORS.includes(builtInName(prototype) as string);
}

export function isLocale(prototype: object): boolean {
  const isNative = hostTag(prototype) === "Intl.Locale" && byConstructor(prototype) === "Locale";
  return isNative || globalThis.Intl?.Locale?.prototype === prototype;
}
