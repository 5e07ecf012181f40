// The option `strict`: finds what the text of an object would not show.

import { type Class, type Holder, isRecord, type Key } from "../hosts/kinds.js";
import { findProperty, hasToJSON, isEnumerable } from "../hosts/properties.js";
import { hostTag } from "../hosts/prototypes.js";
import { isBookkeeping, isNodeError } from "../hosts/quirks.js";
import { classify, isBlob, unreadableShape } from "./classify.js";
import { isIndex, MAX_LISTED_ITEMS } from "./keys.js";

/** To find a key such as `list.total`, every index must be listed too. That is slow past this length. */
const MAX_CHECKED_ITEMS = 16;

/** The keys of an Error that count, or never count, without being enumerable. */
const ERROR_KEYS = /^(name|message|cause|errors?|suppressed|stack)$/;

/** Why the text may not show all of an object. */
export type Gap =
  { cause: "class" | "base class" | "toJSON" | "named keys" } | { cause: "fields"; keys: Key[] };

/** The prototype of the class under which `types` has matched an object. */
export type Named = { prototype: unknown };

/**
 * Whether it is a Temporal value that its JSON identifies. Outside the ISO calendar, a
 * PlainYearMonth or a PlainMonthDay has the same JSON as a PlainDate.
 */
function isTemporal(value: Holder): boolean {
  const tag = hostTag(Object.getPrototypeOf(value)) ?? "";
  return tag.startsWith("Temporal.") && (!tag.includes("Month") || value.calendarId === "iso8601");
}

/** Whether the text shows the own property `key`, or the format says that it never matters. */
function isShown(value: Holder, key: Key, { kind, name }: Class): boolean {
  const enumerable = isEnumerable(value, key);
  if (typeof key === "symbol" && !enumerable) return true;
  if (Array.isArray(value)) return key === "length" || (enumerable && typeof key === "string");
  switch (kind) {
    case "binary":
    case "boxed":
      return name === "String" && key === "length";
    case "URL":
    case "pairs":
    case "Blob":
    case "opaque":
      return false;
    case "RegExp":
      return enumerable || (key === "lastIndex" && value.lastIndex === 0);
    case "Error":
      return typeof key === "string" ? enumerable || ERROR_KEYS.test(key) : name !== "DOMException";
    default:
      return enumerable;
  }
}

/** The own keys of an object, without the indices of a list. */
function keysToCheck(value: Holder, type: Class): Key[] {
  const isList = Array.isArray(value) || type.name === "String" || type.name.endsWith("Array");
  if (!isList) return Reflect.ownKeys(value);
  // Through a Proxy a typed array cannot tell its length.
  const isProxy = type.kind === "binary" && !ArrayBuffer.isView(value);
  const length = isProxy ? Infinity : (value.length as number);
  if (!isProxy && length > MAX_CHECKED_ITEMS) return Object.getOwnPropertySymbols(value);
  const keys = Reflect.ownKeys(value);
  let end = keys.length;
  while (end > 0 && !isIndex(keys[end - 1], length)) end--;
  return keys.slice(end);
}

/** The own properties that the text would leave out. */
function hiddenKeys(value: Holder, type: Class): Key[] {
  return keysToCheck(value, type).filter(
    (key) => !isShown(value, key, type) && !isBookkeeping(value, key, type),
  );
}

/** Whether an array has no key to check but its indices. Any other is listed after those. */
export function isBareArray(array: unknown[]): boolean {
  const { length } = array;
  if (length <= MAX_CHECKED_ITEMS) return Reflect.ownKeys(array).pop() === "length";
  if (length > MAX_LISTED_ITEMS || Object.getOwnPropertySymbols(array).length > 0) return false;
  const keys = Object.keys(array);
  return keys.length === length && keys[length - 1] === String(length - 1);
}

/** Whether an array has named keys that `arrayExtrasOf` does not find. */
function hasUnwrittenExtras(array: unknown[]): boolean {
  const { length } = array;
  let items = 0;
  for (let i = 0; i < length; i++) if (isEnumerable(array, i)) items++;
  if (length > MAX_LISTED_ITEMS) return Object.values(array).length > items;
  // That compares the count of values with the length. One hidden item and one named key cancel out.
  return items < length && Object.values(array).length === length && !array.includes(undefined);
}

function hiddenFields(value: Holder, type: Class): Gap | undefined {
  // The usual case, in two calls that engines answer from the object's shape.
  const isPlain = type.kind === "plain" && !Array.isArray(value);
  if (isPlain && Object.getOwnPropertyNames(value).length === Object.keys(value).length) {
    return undefined;
  }
  if (Array.isArray(value)) {
    if (isBareArray(value)) return undefined;
    if (hasUnwrittenExtras(value)) return { cause: "named keys" };
  }
  const keys = hiddenKeys(value, type);
  return keys.length > 0 ? { cause: "fields", keys } : undefined;
}

/** A Blob is `exact` if its class is the global Blob or File, or has its own tag, as polyfills do. */
function classOfBlob(blob: Holder): Class {
  const prototype = Object(findProperty(blob, "constructor")?.value?.prototype);
  const isGlobal = [globalThis.Blob, globalThis.File].some((one) => one?.prototype === prototype);
  const exact = isGlobal || Object.hasOwn(prototype, Symbol.toStringTag);
  return { kind: "Blob", name: "Blob", exact };
}

/** As `classify`, with Blobs as a kind of their own. */
export function strictClassOf(value: Holder): Class {
  const type = classify(value);
  return type.kind !== "plain" && isBlob(value, type) ? classOfBlob(value) : type;
}

/** Undefined if the text shows all of `value`, or if it is refused without `strict` too. */
export function findGap(value: Holder, named?: Named): Gap | undefined {
  const type = strictClassOf(value);
  if (type.kind === "Error" && isNodeError(value)) return hiddenFields(value, type);
  const record = isRecord(type) && !Array.isArray(value);
  if (record && type.kind !== "plain" && unreadableShape(value)) return undefined;
  const byToJSON = record && hasToJSON(value);
  if (record && type.kind === "opaque" && !byToJSON) return undefined;
  if (named) {
    if (Object.getPrototypeOf(value) !== named.prototype) return { cause: "base class" };
    if (byToJSON) return undefined;
  } else if (byToJSON && !(type.kind === "opaque" && isTemporal(value))) {
    return { cause: "toJSON" };
  } else if (!type.exact) return { cause: "class" };
  return hiddenFields(value, type);
}
