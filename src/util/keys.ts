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

export function isIndex(key: Key, length: number): boolean {
  if (typeof key !== "string") return false;
  const index = Number(key) >>> 0;
  return String(index) === key && index < length;
}

/**
 * Counting a list's values is much cheaper than listing its keys, which makes a string of each.
 * It misses a named key only if an item is inherited or not enumerable.
 */
export const seemsBare = (list: unknown[]): boolean =>
  Object.values(list).length === list.length && !Array.prototype.includes.call(list, undefined);

/** The own keys of a list that are not indices. Only if it is `thorough` does it find hidden ones. */
export function extraKeysOf(list: unknown[], thorough: boolean): Key[] {
  const { length } = list;
  const isExtra = (key: Key): boolean => !isIndex(key, length);
  if (thorough && length <= MAX_SEARCHED) {
    // An array lists its indices, then its length, and then any other key.
    const keys = Reflect.ownKeys(list);
    return keys.at(-1) === "length" ? [] : keys.filter((key) => key !== "length" && isExtra(key));
  }
  const symbols = Object.getOwnPropertySymbols(list);
  if (length > MAX_LISTED || (!thorough && seemsBare(list))) return symbols;
  const names = Object.keys(list);
  const isBare = names.length === length && !isExtra(names[length - 1]);
  return isBare ? symbols : [...names.filter(isExtra), ...symbols];
}
