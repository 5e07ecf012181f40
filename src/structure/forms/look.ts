import { hostTag } from "../../util/classes.js";
import {
  extraKeysOf,
  type Holder,
  isField,
  type Key,
  MAX_LISTED,
  MAX_SEARCHED,
  seemsBare,
  symbolsOf,
  withoutIndices,
} from "../../util/keys.js";
import { hasKey, isEnumerable, toJSONOf } from "../../util/properties.js";
import { type Class, isRecord } from "../hosts/kinds.js";
import { isBookkeeping, isNodeError, isOwnClass } from "../hosts/quirks.js";
import type { NamedType } from "../walk/walk.js";
import { classify, unreadableShape } from "./classify.js";

const NONE: never[] = [];

/** The one look at an object. Both the refusal and the writer use what it finds. */
export class Look {
  readonly type: Class;
  /** The keys of its fields, or of a built-in's extras. */
  names: string[] = NONE;
  symbols: symbol[] = NONE;
  tag: string | undefined = undefined;
  /** Its `toJSON`. */
  method: object | undefined = undefined;
  /** What it is, if it has no text even without `strict`. */
  unreadable: string | undefined = undefined;
  /** Under `strict`, why its text may not show all of it. */
  gap: string | undefined = undefined;

  /** @param entry The entry of `types` that has matched it, and left its text to the usual rules. */
  constructor(value: Holder, strict: boolean, entry?: NamedType) {
    this.type = classify(value);
    const { kind, exact } = this.type;
    if (Array.isArray(value)) this._atArray(value, strict);
    else if (isRecord(this.type) || kind === "Blob") this._atRecord(value, strict);
    else this._atBuiltIn(value, strict);
    if (strict && (entry || this.method || !exact)) this.gap = this._gapOfClass(value, entry);
  }

  private _atArray(array: Holder & unknown[], strict: boolean): void {
    this._sortOut(array, extraKeysOf(array, strict), strict);
    // An array's extras are only its string keys, and the format leaves them out if it seems bare.
    this.symbols = NONE;
    if (this.names.length === 0 || !seemsBare(array)) return;
    this.names = NONE;
    if (strict) this.gap = "its named keys would not count";
  }

  private _atRecord(value: Holder, strict: boolean): void {
    const { kind, name } = this.type;
    if (kind !== "plain") this.unreadable = unreadableShape(value);
    const toJSON = !this.unreadable && kind !== "Blob" && toJSONOf(value);
    if (typeof toJSON === "function") this.method = toJSON;
    else if (kind === "opaque") this.unreadable ??= `an opaque ${name} object`;
    if (this.unreadable) return;
    if (kind !== "plain" && kind !== "instance") this._atBuiltIn(value, strict);
    else if (!this.method) this.atFields(value, strict);
  }

  /** For a plain object or an instance. The writer calls it if it passes over a `toJSON`. */
  atFields(value: Holder, strict: boolean): void {
    this.names = Object.keys(value);
    this.symbols = symbolsOf(value);
    // Only if it is there: SvelteKit's `params` records each key that is read, and fails on a symbol.
    const isUsual = this.type.kind === "plain" && this.symbols.length === 0;
    const isTagged = isUsual ? Symbol.toStringTag in value : hasKey(value, Symbol.toStringTag);
    const tag = isTagged && value[Symbol.toStringTag];
    if (typeof tag === "string") {
      this.tag = tag;
      this.symbols = this.symbols.filter((key) => key !== Symbol.toStringTag);
    }
    if (!strict || this.names.length > MAX_LISTED) return;
    const all = Object.getOwnPropertyNames(value);
    if (all.length !== this.names.length) this._findHidden(value, all);
  }

  private _atBuiltIn(value: Holder, strict: boolean): void {
    const { kind, name } = this.type;
    if (!strict && !showsFields(this.type)) return;
    const isList = name === "String" || name.endsWith("Array");
    // Through a Proxy a typed array cannot tell its length.
    const isProxy = isList && kind === "binary" && !ArrayBuffer.isView(value);
    const length = isList && !isProxy ? (value.length as number) : 0;
    const keys = length > MAX_SEARCHED ? symbolsOf(value) : Reflect.ownKeys(value);
    this._sortOut(value, isList ? withoutIndices(keys, isProxy ? Infinity : length) : keys, strict);
  }

  /** Finds the extras of a built-in among its own `keys`. */
  private _sortOut(value: Holder, keys: Key[], strict: boolean): void {
    if (keys.length === 0) return;
    if (strict) this._findHidden(value, keys);
    if (!showsFields(this.type)) return;
    const fields = keys.filter((key) => isField(value, key) && !isOwnClass(value, key));
    this.names = fields.filter((key) => typeof key === "string");
    this.symbols = fields.filter((key) => typeof key === "symbol");
  }

  private _findHidden(value: Holder, keys: Key[]): void {
    const { type } = this;
    const key = keys.find((one) => !isShown(value, one, type) && !isBookkeeping(value, one, type));
    if (key !== undefined) this.gap = `its field ${String(key).slice(0, 24)} would not count`;
  }

  /** The gap that its class or its `toJSON` leaves, or else the one that was found in its keys. */
  private _gapOfClass(value: Holder, entry?: NamedType): string | undefined {
    const { type, method, gap } = this;
    if (type.kind === "Error" && isNodeError(value)) return gap;
    // A `read` that returns its argument is treated as if the argument's class were listed.
    if (entry?.prototype && entry.prototype !== Object.getPrototypeOf(value)) {
      return "types names only its base class";
    }
    if (entry) return method ? undefined : gap;
    if (method && !(type.kind === "opaque" && isTemporal(value))) {
      return "its toJSON may leave something out";
    }
    return type.exact ? gap : "it may have private or inherited state";
  }
}

/** The fields of the others are their items, or the host's internals. */
const showsFields = ({ kind }: Class) => !/^(binary|boxed|URL|pairs|Blob|opaque)$/.test(kind);

/** Whether the text shows the own property `key`, or the format says that it never matters. */
function isShown(value: Holder, key: Key, type: Class): boolean {
  const { kind, name } = type;
  if (typeof key === "symbol") {
    const showsSymbols = showsFields(type) && kind !== "array" && name !== "DOMException";
    return showsSymbols || !isEnumerable(value, key);
  }
  if (key === "length" && (kind === "array" || name === "String")) return true;
  if (key === "lastIndex" && kind === "RegExp") return value.lastIndex === 0;
  if (kind === "Error" && /^(name|message|cause|errors?|suppressed|stack)$/.test(key)) return true;
  return showsFields(type) && isEnumerable(value, key);
}

/**
 * Whether it is a Temporal value that its JSON identifies. Outside the ISO calendar, a
 * PlainYearMonth or a PlainMonthDay has the same JSON as a PlainDate.
 */
function isTemporal(value: Holder): boolean {
  const tag = hostTag(Object.getPrototypeOf(value)) ?? "";
  return tag.startsWith("Temporal.") && (!tag.includes("Month") || value.calendarId === "iso8601");
}
