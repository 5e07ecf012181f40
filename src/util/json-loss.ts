// Refuses a value of which JSON.stringify has lost a part, as another value may have the same text.

import { keySegment, toPath } from "./path.js";

/** `steps` gains the way to it as the walk unwinds, so that a sound value pays for no path. */
type Loss = { what: string; remedy: string; steps: string[] };

export const BY_STRUCTURE =
  "Use fingerprint or { stringify: canonical } from 'hashwright/canonical'";
const BY_TYPES = `${BY_STRUCTURE}, and say what counts with a replacer or types`;

/** The built-in types whose fields, if they have any, are not their content. */
const REMEDIES: [type: RegExp, remedy: string][] = [
  [/^(Map|Set|RegExp|Error|Headers|URLSearchParams|Intl\.Locale)$/, BY_STRUCTURE],
  [/^Promise$/, "Await it first"],
  [/^(Blob|File|FormData)$/, "Use digest() for a file, or fingerprintAsync"],
  [/^((Shared)?ArrayBuffer|DataView|ReadableStream)$/, "Use digest()"],
];

const lose = (what: string, remedy = BY_STRUCTURE): Loss => ({ what, remedy, steps: [] });

const within = (step: string, loss: Loss): Loss => ({ ...loss, steps: [...loss.steps, step] });

/** Holds in any realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Tested before each call of `findLoss`, as most values are such and a call costs more. */
const isKept = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);

/** Whether a class gives the object a method or a getter. */
export function hasBehaviour(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  // Object.prototype, of any realm, is known by that method.
  if (!prototype || Object.hasOwn(prototype, "isPrototypeOf")) return false;
  const isBehaviour = (key: string | symbol): boolean => {
    const { get, value: member } = Object(Object.getOwnPropertyDescriptor(prototype, key));
    return key !== "constructor" && (!!get || typeof member === "function");
  };
  return Reflect.ownKeys(prototype).some(isBehaviour) || hasBehaviour(prototype);
}

function lossOfInstance(value: object, isEmpty: boolean): Loss | undefined {
  // A Proxy hides the tag of some, but not their class.
  const type = [Map, Set, RegExp, Error].find((one) => value instanceof one)?.name ?? tagOf(value);
  const remedy = type === "Object" ? undefined : REMEDIES.find(([types]) => types.test(type))?.[1];
  if (remedy) return lose(type, remedy);
  if (type === "Number") return findLoss(Number(value));
  if (!isEmpty || type === "String" || type === "Boolean") return undefined;
  if (type !== "Object") return lose(type, BY_TYPES);
  return hasBehaviour(value) ? lose(value.constructor?.name || "object", BY_TYPES) : undefined;
}

function lossOfSymbolKey(value: object): Loss | undefined {
  const key = Object.getOwnPropertySymbols(value).find(
    Object.prototype.propertyIsEnumerable,
    value,
  );
  return key && within(keySegment(key), { ...(findLoss(key) as Loss), what: "symbol key" });
}

function lossOfToJSON(value: unknown, toJSON: (key: string) => unknown, key: string) {
  // Printing a Date costs as much as the rest of a record's walk.
  if (toJSON === Date.prototype.toJSON && Number.isFinite(Number(value))) return undefined;
  const result = toJSON.call(value, key);
  const isDate = result === null && (value instanceof Date || tagOf(value) === "Date");
  const loss = findLoss(result);
  return isDate ? lose("invalid Date") : loss && within(".toJSON()", loss);
}

/**
 * Goes through a value as JSON.stringify does, with one call for each level, so that it reaches as
 * deep. `key` is for a `toJSON`. It is undefined for the result of one, whose own is not called.
 */
function findLoss(value: unknown, key?: string | number): Loss | undefined {
  if (isKept(value) || typeof value === "boolean" || value == null) return undefined;
  if (typeof value === "number") return lose(`${value}`);
  if (typeof value === "symbol") return lose("symbol", Symbol.keyFor(value) ? undefined : BY_TYPES);
  const toJSON = key !== undefined && (value as { toJSON?: (key: string) => unknown }).toJSON;
  if (typeof toJSON === "function") return lossOfToJSON(value, toJSON, String(key));
  if (typeof value === "function") return lose("function", BY_TYPES);
  if (typeof value !== "object") return undefined;

  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    for (let i = 0; i < (value as unknown[]).length; i++) {
      const item = (value as unknown[])[i];
      const loss = !isKept(item) && findLoss(item, i);
      if (loss) return within(`[${i}]`, loss);
    }
    return lossOfSymbolKey(value);
  }
  let isEmpty = true;
  for (const name in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free in a for-in loop
    if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
    isEmpty = false;
    const field = (value as Record<string, unknown>)[name];
    const loss = !isKept(field) && findLoss(field, name);
    if (loss) return within(keySegment(name), loss);
  }
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  // Math and its kin have a tag in place of a class.
  const isPlain = prototype === Object.prototype && !(isEmpty && Symbol.toStringTag in value);
  return (!isPlain && lossOfInstance(value, isEmpty)) || lossOfSymbolKey(value);
}

export function checkJson(value: unknown): void {
  const loss = findLoss(value, "");
  if (!loss) return;
  const problem = `Cannot hash the ${loss.what} at ${toPath(loss.steps)}, as JSON would lose it.`;
  throw new TypeError(`${problem} ${loss.remedy}.`);
}
