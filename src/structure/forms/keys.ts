import type { Key } from "../../util/keys.js";
import { hasKey } from "../../util/properties.js";
import { quote } from "../../util/text.js";
import { hostFieldsOfDOMException } from "../hosts/quirks.js";
import { type Packed, pack } from "../text/writer.js";
import { classify } from "./classify.js";
import type { Look } from "./look.js";

/** An object's keys, in the order they are written. */
export interface Shape {
  keys: readonly Key[];
  /** The text `"key":` of each, for a shape that keeps coming back. */
  labels?: readonly Packed[];
}

type Keys = Pick<Look, "names" | "symbols">;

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

let recent: (Remembered | undefined)[] | undefined;

function sameKeys(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export const byName = ([a]: [string, unknown], [b]: [string, unknown]): number =>
  a < b ? -1 : a > b ? 1 : 0;

/** For a few keys, and more so if they are nearly in order, this beats the engine's `sort`. */
function insertionSort(given: string[]): string[] {
  const keys = given.slice();
  for (let i = 1; i < keys.length; i++) {
    let at = i;
    for (; at > 0 && keys[at - 1] > given[i]; at--) keys[at] = keys[at - 1];
    keys[at] = given[i];
  }
  return keys;
}

/** Sorts by UTF-16 code units, as RFC 8785 does and as `sort` does by default. */
function sortNames(given: string[]): Shape {
  if (given.length > MAX_KEYS) return { keys: given.sort() };
  // The slot comes from the lengths of the keys and one character. A clash only costs another sort.
  let hash = given.length > 0 ? given[0].charCodeAt(0) << 8 : 0;
  let characters = 0;
  for (let i = 0; i < given.length; i++) {
    characters += given[i].length;
    hash = Math.imul(hash ^ characters, 0x9e3779b1);
  }
  if (characters > MAX_CHARACTERS) return { keys: given.sort() };
  recent ??= new Array(1 << SLOT_BITS).fill(undefined);
  const slot = hash >>> (32 - SLOT_BITS);
  const known = recent[slot];
  if (!known || !sameKeys(known.given, given)) {
    const shape = { keys: insertionSort(given), labels: undefined, given, hits: 0 };
    recent[slot] = shape;
    return shape;
  }
  if (!known.labels && ++known.hits >= HITS_BEFORE_PACKING) {
    known.labels = known.keys.map((key) => pack(`${quote(key as string)}:`));
  }
  return known;
}

/** String keys, then symbols, each sorted unless their order is kept. Takes over both arrays. */
export function shapeOf({ names, symbols }: Keys, keepOrder = false): Shape {
  if (keepOrder) return { keys: symbols.length ? [...names, ...symbols] : names };
  if (symbols.length === 0) return sortNames(names);
  symbols.sort((a, b) => ((a.description ?? "") < (b.description ?? "") ? -1 : 1));
  return { keys: [...names.sort(), ...symbols] };
}

/** An Error's keys: some that are not enumerable count, and the stack never does. */
export function errorShapeOf(error: object, { type, names, symbols }: Look): Shape {
  const inherited = ["name", "message", "cause", "errors"].filter((key) => hasKey(error, key));
  const own = ["error", "suppressed"].filter((key) => Object.hasOwn(error, key));
  const keys = new Set([...inherited, ...own, ...names]);
  keys.delete("stack");
  if (type.name !== "DOMException") return shapeOf({ names: Array.from(keys), symbols });
  if (typeof (error as Error).message !== "string") throw new TypeError("It has no message");
  for (const key of hostFieldsOfDOMException(error)) keys.delete(key);
  return shapeOf({ names: Array.from(keys), symbols: [] });
}

/** Hosts differ in whether a match with no groups, or an Error with no cause, has that field. */
export function isOptional(holder: object, key: Key): boolean {
  if (key === "groups") return Array.isArray(holder);
  return key === "cause" && classify(holder).kind === "Error";
}
