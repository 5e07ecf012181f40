// What we know about particular hosts and libraries. The rules in ../forms ask here.

import { type Holder, isMark, type Key } from "../../util/keys.js";
import { hasKey, hasMethod } from "../../util/properties.js";
import type { Class } from "./kinds.js";

/** Node gives process.env a native class with no name, and no content but its fields. */
export function isEnvironment(prototype: object): boolean {
  const env: unknown = Reflect.get(globalThis, "process")?.env;
  return Object.getPrototypeOf(env ?? {}) === prototype;
}

/** Node makes an error with a code from a class of its own, which adds no state, and marks it. */
export function isNodeError(link: object | null): boolean {
  if (!link) return false;
  const isMark = (key: symbol): boolean => key.description === "kIsNodeError";
  return (
    Object.getOwnPropertySymbols(link).some(isMark) || isNodeError(Object.getPrototypeOf(link))
  );
}

/** Test clocks give each Date a `constructor` field. It repeats the class, so it is no content. */
export function isOwnClass(value: object, key: Key): boolean {
  const owner = key === "constructor" && value.constructor;
  return (
    typeof owner === "function" &&
    Object.prototype.isPrototypeOf.call(Object(owner.prototype), value)
  );
}

/** The Blobs of React Native and of older jsdom are plain classes with no `stream` method. */
export function isBlobWithoutStream(value: object): boolean {
  if (!hasMethod(value, "slice") || !("size" in value && "type" in value)) return false;
  const prototype = Object(globalThis.Blob?.prototype);
  return (
    Object.prototype.isPrototypeOf.call(prototype, value) ||
    (hasMethod(value, "close") && "_data" in value)
  );
}

/**
 * A File's name, or undefined for a Blob. Bun gives none to two kinds of File in a FormData: an
 * appended Blob, which the standard names "blob", and an empty file input, which it names "".
 */
export function fileNameOf(blob: Partial<File>): string | undefined {
  const name = hasKey(blob, "name") ? blob.name : undefined;
  if (typeof name === "string") return name;
  if (typeof File !== "function" || !(blob instanceof File)) return undefined;
  return blob.size > 0 ? "blob" : "";
}

/** Polyfills and test doubles keep the case of names, and join cookies. */
export function standardHeaders(headers: Headers, pairs: [string, string][]): [string, string][] {
  const lower = pairs.map(([name, value]): [string, string] => [name.toLowerCase(), value]);
  if (!hasKey(headers, "getSetCookie")) return lower;
  const cookies = headers.getSetCookie().map((value): [string, string] => ["set-cookie", value]);
  return lower.filter(([name]) => name !== "set-cookie").concat(cookies);
}

const JSC_POSITION = ["line", "column", "sourceURL", "originalLine", "originalColumn"];
const FIREFOX_POSITION = ["fileName", "lineNumber", "columnNumber"];

let position: string[] | undefined;

/** The properties in which this engine records where an Error was made. */
function positionKeys(): string[] {
  if (!position) {
    const error = new Error();
    position = [JSC_POSITION, FIREFOX_POSITION].find(([key]) => Object.hasOwn(error, key)) ?? [];
  }
  return position;
}

/** The fields that a host adds to a DOMException. They differ between hosts, or between throws. */
export function hostFieldsOfDOMException(error: object): string[] {
  // workerd makes a field of `code`, which follows from the name. WebKit makes fields of the
  // position of those that it throws itself.
  const thrownByHost = Object.hasOwn(error, "line") && Object.hasOwn(error, "column");
  return ["code", ...(thrownByHost ? positionKeys() : [])];
}

/** Whether a field of a web object is an internal of the host: one that a new instance has too. */
function isWebInternal(value: object, key: Key, name: string): boolean {
  if (typeof key === "symbol" && Symbol.keyFor(key) === undefined) return true;
  // The fields of React Native's Blob, and of Files that polyfills make.
  if (name === "Blob") return /^(_.*|name|size|type|lastModified(Date)?)$/.test(String(key));
  try {
    const Host = value.constructor as new (url?: string) => object;
    return Object.hasOwn(new Host(name === "URL" ? "a:" : undefined), key);
  } catch {
    return false;
  }
}

const MUTATORS = /^(add|set|delete|clear|getOrInsert|getOrInsertComputed)$/;

/** Whether an own property that the text leaves out is a host's or a library's, and no content. */
export function isBookkeeping(value: Holder, key: Key, { kind, name }: Class): boolean {
  if (isMark(value, key) || (kind !== "plain" && isOwnClass(value, key))) return true;
  switch (kind) {
    case "URL":
    case "pairs":
    case "Blob":
      return isWebInternal(value, key, name);
    case "opaque":
      // The Temporal polyfills repeat a value's text for debuggers.
      return key === "_repr_" || key === "_str_";
    case "Map":
    case "Set":
      // immer freezes a collection by giving it methods that throw.
      return MUTATORS.test(String(key)) && hasMethod(value, key);
    case "Error":
      // Deno keeps the internals of a DOMException in symbols.
      return typeof key === "symbol"
        ? Symbol.keyFor(key) === undefined
        : positionKeys().includes(key);
    default:
      return false;
  }
}
