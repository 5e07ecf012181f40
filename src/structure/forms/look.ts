// The one look at an object: its kind, its keys, its toJSON, and any gap in what its text would show.
// Both the refusal and the writer use what is found here.

import { hostTag } from "../../util/classes.js";
import {
  extraKeysOf,
  type Holder,
  isField,
  isIndex,
  type Key,
  MAX_LISTED,
  MAX_SEARCHED,
  seemsBare,
  symbolsOf,
} from "../../util/keys.js";
import { hasKey, isEnumerable, toJSONOf } from "../../util/properties.js";
import { type Class, isRecord } from "../hosts/kinds.js";
import { isBookkeeping, isNodeError, isOwnClass } from "../hosts/quirks.js";
import type { NamedType } from "../walk/walk.js";
import { classify, unreadableShape } from "./classify.js";

export class Look {
  /** The keys of its fields, or of a built-in's extras. */
  names: string[] = NONE;
  symbols: symbol[] = NONE;
  tag: string | undefined = undefined;
  /** Its `toJSON`. */
  method: ((key: string) => unknown) | undefined = undefined;
  /** What it is, if it has no text even without `strict`. */
  unreadable: string | undefined = undefined;
  /** Under `strict`, why its text may not show all of it. */
  gap: string | undefined = undefined;

  constructor(readonly type: Class) {}
}

const NONE: never[] = [];

/** `entry` is the entry of `types` that has matched the object, and left its text to the usual rules. */
export function lookAt(value: Holder, strict: boolean, entry?: NamedType): Look {
  const look = new Look(classify(value));
  const { kind } = look.type;
  if (kind === "array") lookAtArray(value, look, strict);
  else if (isRecord(look.type) || kind === "Blob") lookAtRecord(value, look, strict);
  else lookAtBuiltIn(value, look, strict);
  if (strict && (entry || look.method || !look.type.exact)) look.gap = gapOf(value, look, entry);
  return look;
}

function lookAtArray(value: Holder, look: Look, strict: boolean): void {
  const array = value as unknown as unknown[];
  const keys = extraKeysOf(array, strict);
  if (keys.length === 0) return;
  sortOut(value, look, keys, strict);
  // An array's extras are only its string keys, and the format leaves them out if it seems bare.
  look.symbols = NONE;
  if (look.names.length > 0 && seemsBare(array)) look.gap = "its named keys would not count";
}

function lookAtRecord(value: Holder, look: Look, strict: boolean): void {
  const { kind } = look.type;
  if (kind !== "plain") look.unreadable = unreadableShape(value);
  if (look.unreadable) return;
  const toJSON = kind !== "Blob" && toJSONOf(value);
  if (typeof toJSON === "function") look.method = toJSON as Look["method"];
  else if (kind === "opaque") look.unreadable = `an opaque ${look.type.name} object`;
  if (kind !== "plain" && kind !== "instance") lookAtBuiltIn(value, look, strict);
  else if (!look.method) lookAtFields(value, look, strict);
}

/** For a plain object or an instance. The writer asks here itself if it passes over a `toJSON`. */
export function lookAtFields(value: Holder, look: Look, strict: boolean): void {
  look.names = Object.keys(value);
  look.symbols = symbolsOf(value);
  // Only if it is there: SvelteKit's `params` records each key that is read, and fails on a symbol.
  const tag = hasKey(value, Symbol.toStringTag) ? value[Symbol.toStringTag] : undefined;
  if (typeof tag === "string") {
    look.tag = tag;
    look.symbols = look.symbols.filter((key) => key !== Symbol.toStringTag);
  }
  if (!strict || look.names.length > MAX_LISTED) return;
  const all = Object.getOwnPropertyNames(value);
  if (all.length !== look.names.length) look.gap = hiddenField(value, look.type, all);
}

function lookAtBuiltIn(value: Holder, look: Look, strict: boolean): void {
  const { kind, name } = look.type;
  if (look.unreadable || (!strict && !showsFields(look.type))) return;
  if (name !== "String" && !name.endsWith("Array")) {
    sortOut(value, look, Reflect.ownKeys(value), strict);
    return;
  }
  // Through a Proxy a typed array cannot tell its length.
  const isProxy = kind === "binary" && !ArrayBuffer.isView(value);
  const length = isProxy ? Infinity : (value.length as number);
  const isLong = !isProxy && length > MAX_SEARCHED;
  const keys = isLong ? Object.getOwnPropertySymbols(value) : Reflect.ownKeys(value);
  look.gap = hiddenField(
    value,
    look.type,
    keys.filter((key) => !isIndex(key, length)),
  );
}

/** Finds the extras of a built-in among its own `keys`, and any key that its text would not show. */
function sortOut(value: Holder, look: Look, keys: Key[], strict: boolean): void {
  if (keys.length === 0) return;
  if (strict) look.gap = hiddenField(value, look.type, keys);
  if (!showsFields(look.type)) return;
  const fields = keys.filter((key) => isField(value, key) && !isOwnClass(value, key));
  look.names = fields.filter((key) => typeof key === "string");
  look.symbols = fields.filter((key) => typeof key === "symbol");
}

/** The fields of the others are their items, or the host's internals. */
const showsFields = ({ kind }: Class): boolean =>
  !/^(binary|boxed|URL|pairs|Blob|opaque)$/.test(kind);

/** The keys of an Error that count, or never count, without being enumerable. */
const ERROR_KEYS = /^(name|message|cause|errors?|suppressed|stack)$/;

/** Whether the text shows the own property `key`, or the format says that it never matters. */
function isShown(value: Holder, key: Key, type: Class): boolean {
  const enumerable = isEnumerable(value, key);
  if (typeof key === "symbol") {
    const showsSymbols = type.kind !== "array" && type.name !== "DOMException";
    return !enumerable || (showsSymbols && showsFields(type));
  }
  if (type.kind === "Error" && ERROR_KEYS.test(key)) return true;
  if (type.kind === "RegExp" && key === "lastIndex") return value.lastIndex === 0;
  return showsFields(type) ? enumerable : type.name === "String" && key === "length";
}

function hiddenField(value: Holder, type: Class, keys: Key[]): string | undefined {
  const key = keys.find((one) => !isShown(value, one, type) && !isBookkeeping(value, one, type));
  return key === undefined ? key : `its field ${String(key).slice(0, 24)} would not count`;
}

/**
 * Whether it is a Temporal value that its JSON identifies. Outside the ISO calendar, a
 * PlainYearMonth or a PlainMonthDay has the same JSON as a PlainDate.
 */
function isTemporal(value: Holder): boolean {
  const tag = hostTag(Object.getPrototypeOf(value)) ?? "";
  return tag.startsWith("Temporal.") && (!tag.includes("Month") || value.calendarId === "iso8601");
}

/** The gap that an object's class or `toJSON` leaves, or else the one that was found in its keys. */
function gapOf(value: Holder, { type, method, gap }: Look, entry?: NamedType): string | undefined {
  if (type.kind === "Error" && isNodeError(value)) return gap;
  if (entry) {
    // A `read` that returns its argument is treated as if the argument's class were listed.
    const isBase = entry.prototype && entry.prototype !== Object.getPrototypeOf(value);
    if (isBase) return "types names only its base class";
    return method ? undefined : gap;
  }
  if (method && !(type.kind === "opaque" && isTemporal(value))) {
    return "its toJSON may leave something out";
  }
  return type.exact ? gap : "it may have private or inherited state";
}
