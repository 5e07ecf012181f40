import { quote } from "../../util/text.js";
import type { Class, Key } from "../hosts/kinds.js";
import { hasKey, isEnumerable } from "../hosts/properties.js";
import { hostFieldsOfDOMException, isOwnClass } from "../hosts/quirks.js";
import { type Packed, pack } from "../text/writer.js";
import { classify } from "./classify.js";

/** An object's keys, in the order they are written. */
export interface Shape {
  keys: readonly Key[];
  /** The text `"key":` of each, for a shape that keeps coming back. */
  labels: readonly Packed[] | undefined;
}

interface Remembered extends Shape {
  /** The keys as the object gave them. */
  given: string[];
  hits: number;
}

// At most 512 shapes of 64 keys and 1,024 characters are remembered: a few megabytes at worst.
const SLOT_BITS = 9;
const MAX_KEYS = 64;
const MAX_CHARACTERS = 1024;
/** Packing labels costs about as much as writing them this many times. */
const HITS_BEFORE_PACKING = 32;

/** To find an array's named keys, every index must be listed too: too much memory past this length. */
export const MAX_LISTED_ITEMS = 0x10_0000;

let recent: (Remembered | undefined)[] | undefined;

function sameKeys(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export const byName = ([a]: [string, unknown], [b]: [string, unknown]): number =>
  a < b ? -1 : a > b ? 1 : 0;

/** Sorts by UTF-16 code units, as RFC 8785 does and as `sort` does by default. */
function sortNames(given: string[]): Shape {
  if (given.length > MAX_KEYS) return { keys: given.sort(), labels: undefined };
  // The slot comes from the lengths of the keys and one character. A clash only costs another sort.
  let hash = given.length > 0 ? given[0].charCodeAt(0) << 8 : 0;
  let characters = 0;
  for (let i = 0; i < given.length; i++) {
    characters += given[i].length;
    hash = Math.imul(hash ^ characters, 0x9e3779b1);
  }
  if (characters > MAX_CHARACTERS) return { keys: given.sort(), labels: undefined };
  recent ??= new Array(1 << SLOT_BITS).fill(undefined);
  const slot = hash >>> (32 - SLOT_BITS);
  const known = recent[slot];
  if (!known || !sameKeys(known.given, given)) {
    const shape = { keys: [...given].sort(), labels: undefined, given, hits: 0 };
    recent[slot] = shape;
    return shape;
  }
  if (!known.labels && ++known.hits >= HITS_BEFORE_PACKING) {
    known.labels = known.keys.map((key) => pack(`${quote(key as string)}:`));
  }
  return known;
}

/** String keys, then symbols, each sorted unless their order is kept. Takes over both arrays. */
export function shapeOf(names: string[], symbols: symbol[], keepOrder = false): Shape {
  if (keepOrder)
    return { keys: symbols.length ? [...names, ...symbols] : names, labels: undefined };
  if (symbols.length === 0) return sortNames(names);
  symbols.sort((a, b) => ((a.description ?? "") < (b.description ?? "") ? -1 : 1));
  return { keys: [...names.sort(), ...symbols], labels: undefined };
}

/** The own enumerable symbol keys. */
export function symbolsOf(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => isEnumerable(value, symbol));
}

/** The own enumerable string keys of a built-in. */
function namesOf(builtIn: object): string[] {
  const names = Object.keys(builtIn);
  return names.length === 0 ? names : names.filter((key) => !isOwnClass(builtIn, key));
}

/** The own fields of a built-in such as a Map, if it has any. */
export function extrasOf(value: object): Shape | undefined {
  const names = namesOf(value);
  const symbols = symbolsOf(value);
  return names.length + symbols.length > 0 ? shapeOf(names, symbols) : undefined;
}

/**
 * The own enumerable string keys of an array that are not indices, such as a match's `groups`.
 * `dense` promises that it has no holes.
 */
export function arrayExtrasOf(array: unknown[], dense: boolean): Shape | undefined {
  // Counting the values is much cheaper than listing the keys, which makes a string of each.
  if (array.length > MAX_LISTED_ITEMS || (dense && Object.values(array).length === array.length)) {
    return undefined;
  }
  return shapeOf(
    namesOf(array).filter((key) => !isIndex(key, array.length)),
    [],
  );
}

export function isIndex(key: Key, length: number): boolean {
  if (typeof key !== "string") return false;
  const index = Number(key) >>> 0;
  return String(index) === key && index < length;
}

/** An Error's keys: some that are not enumerable count, and the stack never does. */
export function errorShapeOf(error: object, { name }: Class): Shape {
  const inherited = ["name", "message", "cause", "errors"].filter((key) => hasKey(error, key));
  const own = ["error", "suppressed"].filter((key) => Object.hasOwn(error, key));
  const keys = new Set([...inherited, ...own, ...namesOf(error)]);
  keys.delete("stack");
  if (name !== "DOMException") return shapeOf(Array.from(keys), symbolsOf(error));
  if (typeof (error as Error).message !== "string") throw new TypeError("It has no message");
  for (const key of hostFieldsOfDOMException(error)) keys.delete(key);
  return shapeOf(Array.from(keys), []);
}

/** Hosts differ in whether a match with no groups, or an Error with no cause, has that field. */
export function isOptional(holder: object, key: Key): boolean {
  if (key === "groups") return Array.isArray(holder);
  return key === "cause" && classify(holder).kind === "Error";
}
