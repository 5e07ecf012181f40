// The option `strict`: refuses every object whose text may not show all of it.

import { hostTag, ownValue } from "../hosts/prototypes.js";
import type { Walk } from "../walk/walk.js";
import { type Class, classify, isRecord } from "./classify.js";
import {
  type Holder,
  isEnumerable,
  isIndex,
  isOwnClass,
  type Key,
  MAX_LISTED_ITEMS,
} from "./keys.js";

/** Listing the keys of more items than this would take seconds, and hundreds of megabytes. */
const MAX_CHECKED_ITEMS = 0x20_0000;

/** The keys that an Error's text has, then those in which engines keep its stack. */
const ERROR_KEYS =
  /^(name|message|cause|errors?|suppressed|stack|fileName|sourceURL|(line|column)(Number)?|original(Line|Column))$/;

/** The one doubt that naming the bare class can settle. */
const UNSEEN_STATE = "it may have private or inherited state";

/** In another calendar, a year and month or a month and day have the JSON of a whole date. */
function isTemporal(value: Holder): boolean {
  const tag = hostTag(Object.getPrototypeOf(value)) ?? "";
  return tag.startsWith("Temporal.") && (!tag.includes("Month") || value.calendarId === "iso8601");
}

/** Hosts and polyfills keep internals in the fields of web objects. A new one has them too. */
function isInternal(value: object, key: Key, { name }: Class): boolean {
  if (typeof key === "symbol" && Symbol.keyFor(key) === undefined) return true;
  try {
    const Host = value.constructor as new (url?: string) => object;
    return Object.hasOwn(new Host(name === "URL" ? "a:" : undefined), key);
  } catch {
    return false;
  }
}

/** Whether the text shows the own property `key`, or it is no content. Indices are not asked. */
function isCovered(value: Holder, key: Key, type: Class): boolean {
  const enumerable = isEnumerable(value, key);
  // core-js marks the keys of its Maps with a string that stands for a symbol.
  if (!enumerable && (typeof key === "symbol" || key.startsWith("Symbol(meta)_"))) return true;
  if (type.kind !== "plain" && isOwnClass(value, key)) return true;
  if (Array.isArray(value)) {
    const listed = typeof key === "string" && value.length <= MAX_LISTED_ITEMS;
    return key === "length" || (enumerable && listed);
  }
  switch (type.kind) {
    case "binary":
    case "boxed":
      return type.name === "String" && key === "length";
    case "URL":
    case "pairs":
      return isInternal(value, key, type);
    case "opaque":
      // The Temporal polyfills repeat a value's text for debuggers.
      return key === "_repr_" || key === "_str_";
    case "Map":
    case "Set":
      // immer freezes a collection by giving it methods that throw.
      return (
        enumerable ||
        (/^(add|set|delete|clear)$/.test(key as string) && typeof value[key] === "function")
      );
    case "RegExp":
      return enumerable || (key === "lastIndex" && value.lastIndex === 0);
    case "Error":
      if (typeof key === "string") return enumerable || ERROR_KEYS.test(key);
      return type.name !== "DOMException" || Symbol.keyFor(key) === undefined;
    default:
      return enumerable;
  }
}

/** Says which own property the text would leave out, if there is one. */
function hiddenField(value: Holder, type: Class): string | undefined {
  // The usual case, in two calls that engines answer from the object's shape.
  const isPlain = type.kind === "plain" && !Array.isArray(value);
  if (isPlain && Object.getOwnPropertyNames(value).length === Object.keys(value).length)
    return undefined;
  const isList = Array.isArray(value) || type.name === "String" || type.name.endsWith("Array");
  // Through a Proxy a typed array cannot tell its length.
  const items = !isList
    ? 0
    : type.kind !== "binary" || ArrayBuffer.isView(value)
      ? (value.length as number)
      : Infinity;
  const unlisted = items > MAX_CHECKED_ITEMS && items < Infinity;
  if (unlisted && Array.isArray(value) && Object.values(value).length > items) return "named keys";
  const keys = unlisted ? Object.getOwnPropertySymbols(value) : Reflect.ownKeys(value);
  for (let i = keys.length - 1; i >= 0; i--) {
    const key = keys[i];
    // Indices come first.
    if (items > 0 && typeof key === "string" && isIndex(key, items)) break;
    if (!isCovered(value, key, type)) return `field ${String(key)}`;
  }
  return undefined;
}

/** Why the text may not show all of `value`. `named` is the class that `types` has for it. */
function doubtAbout(value: Holder, named?: { prototype: unknown }): string | undefined {
  const type = classify(value);
  const record = isRecord(type) && !Array.isArray(value);
  const byToJSON = record && typeof value.toJSON === "function";
  if (named) {
    if (Object.getPrototypeOf(value) !== named.prototype) return "types names only its base class";
    if (byToJSON) return undefined;
  } else if (byToJSON && !(type.kind === "opaque" && isTemporal(value))) {
    return "its toJSON may leave something out";
  } else if (!type.exact) return UNSEEN_STATE;
  // The usual refusal says more.
  if (record && type.kind === "opaque" && !byToJSON) return undefined;
  const field = hiddenField(value, type);
  return field && `its ${field} would not count`;
}

export function refuseUnlessWhole(walk: Walk, value: object, named?: { prototype: unknown }): void {
  const doubt = doubtAbout(value as Holder, named);
  if (!doubt) return;
  const owner = ownValue(Object(Object.getPrototypeOf(value)), "constructor");
  const given = typeof owner === "function" && owner.name !== "Object" && ownValue(owner, "name");
  const name = typeof given === "string" && given;
  const is = name ? `(v) => v instanceof ${name}` : "(v) => …";
  const byFields =
    name && doubt === UNSEEN_STATE ? `, or { ${name} } if its fields are all of it` : "";
  walk.refuse(
    name ? `an instance of ${name}` : "an object",
    `Under strict it must be seen whole, but ${doubt}. Say what counts with types: { ${name || "Name"}: { is: ${is}, read: (v) => […] } }${byFields}.`,
  );
}
