// Which own keys of an object are content. Both `fingerprint` and the check of JSON ask here.

import { isEnumerable } from "./properties.js";

export type Key = string | symbol;

/** An object, to be read by any key. */
export type Holder = Record<Key, unknown>;

/** Listing more keys than this, only to check them, takes too much memory. */
export const MAX_LISTED = 0x10_0000;

/** Finding a list's keys that are not enumerable is slow, so it is done only up to this length. */
export const MAX_SEARCHED = 16;

/** The keys that tools add to a value, and that are no content of it. */
const MARKS = {
  // Of compiled modules, Vue's markRaw, z.toJSONSchema, and core-js on the keys of its Maps.
  hidden: /^(__esModule|__v_skip|~standard|Symbol\(meta\)_.*)$/,
  // Of Node's HTTP/2 headers, fs.Stats and EventEmitter. Other symbols of Node's do hold content.
  symbols: /^(sensitiveHeaders|(p|kP)artial\w+timeNs|kCapture|shapeMode)$/,
};

export function isMark(object: object, key: Key): boolean {
  if (typeof key === "string") return MARKS.hidden.test(key) && !isEnumerable(object, key);
  return Symbol.keyFor(key) === undefined && MARKS.symbols.test(key.description ?? "");
}

export const isField = (object: object, key: Key): boolean =>
  isEnumerable(object, key) && !isMark(object, key);

/** The symbol keys that are fields. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isField(object, key));
}

export function withoutIndices(keys: Key[], length: number): Key[] {
  const isIndex = (key: string): boolean => `${Number(key) >>> 0}` === key && Number(key) < length;
  return keys.filter((key) => typeof key === "symbol" || !isIndex(key));
}

/**
 * Counting a list's values is much cheaper than listing its keys, which makes a string of each.
 * It misses a named key only if an item is inherited or not enumerable.
 */
export const seemsBare = (list: unknown[]): boolean =>
  Object.values(list).length === list.length && !Array.prototype.includes.call(list, undefined);

/** A list's own keys other than its indices. Names that are not enumerable take a `thorough` look. */
export function extraKeysOf(list: unknown[], thorough: boolean): Key[] {
  const { length } = list;
  const isShort = length <= MAX_SEARCHED;
  if (thorough && isShort) {
    // An array lists its indices, then its length, and then any other key.
    const keys = Reflect.ownKeys(list);
    return keys[keys.length - 1] === "length" ? [] : withoutIndices(keys, length);
  }
  const symbols = Object.getOwnPropertySymbols(list);
  if (length > MAX_LISTED || (!thorough && !isShort && seemsBare(list))) return symbols;
  const names = Object.keys(list);
  const isBare = names.length === length && (length === 0 || names[length - 1] === `${length - 1}`);
  return isBare ? symbols : withoutIndices([...names, ...symbols], length);
}
