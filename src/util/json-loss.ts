// Refuses a value of which JSON.stringify has lost a part, as another value may have the same text.

import { keySegment, toPath } from "./path.js";

/** `segments` gains the steps to it as the walk unwinds, so that a sound value pays for no path. */
type Loss = { what: string; remedy: string; segments: string[] };

const BY_STRUCTURE = "Use fingerprint, or { stringify: canonical }, from 'hashwright/canonical'.";
const BY_HAND = "Put the data that matters in its place.";

/** The built-in types whose fields, if they have any, are not their content. */
const REMEDIES: [type: RegExp, remedy: string][] = [
  [/^(Map|Set|RegExp|Error|DOMException|Headers|URLSearchParams|Intl\.Locale)$/, BY_STRUCTURE],
  [/^Promise$/, "Await it first."],
  [/^(Blob|File|FormData)$/, "Use digest() for a file's bytes, or fingerprintAsync for the value."],
  [
    /^((Shared)?ArrayBuffer|DataView|ReadableStream|AsyncGenerator)$/,
    "Use digest() for its bytes.",
  ],
];

const lose = (what: string, remedy = BY_HAND): Loss => ({ what, remedy, segments: [] });

/** A fingerprint takes only the symbols of `Symbol.for`. */
const remedyFor = (key: symbol): string =>
  Symbol.keyFor(key) === undefined ? BY_HAND : BY_STRUCTURE;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether a class gives the object a method, a getter or a tag. Every built-in one does. */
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

/** For an object that is not plain. Its tag holds in any realm, and `instanceof` behind a Proxy. */
function lossOfInstance(value: object, isEmpty: boolean): Loss | undefined {
  const type = [Map, Set, RegExp, Error].find((one) => value instanceof one)?.name ?? tagOf(value);
  const remedy = type === "Object" ? undefined : REMEDIES.find(([types]) => types.test(type))?.[1];
  if (remedy) return lose(`the ${type}`, remedy);
  if (type === "Number") return findLoss(Number(value), "");
  if (!isEmpty || type === "String" || type === "Boolean") return undefined;
  if (type !== "Object") return lose(`the ${type}`);
  const advice = "Give its class a toJSON, or use fingerprint with an entry in types.";
  return hasBehaviour(value)
    ? lose(`the ${value.constructor?.name || "instance"}`, advice)
    : undefined;
}

function lossOfSymbolKey(value: object): Loss | undefined {
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (!Object.prototype.propertyIsEnumerable.call(value, key)) continue;
    return within(keySegment(key), lose("the symbol key", remedyFor(key)));
  }
  return undefined;
}

function within(segment: string, loss: Loss): Loss {
  loss.segments.push(segment);
  return loss;
}

/** Tested before each call of `findLoss`, as most values are such and a call costs more. */
const isKept = (value: unknown): boolean =>
  typeof value === "string" ||
  Number.isFinite(value) ||
  typeof value === "boolean" ||
  value == null;

function lossOfToJSON(value: unknown, toJSON: (key: string) => unknown, key: string) {
  // Printing a Date costs as much as the rest of a record's walk.
  const isDate = toJSON === Date.prototype.toJSON && value instanceof Date;
  if (isDate && Number.isFinite(value.valueOf())) return undefined;
  const result = toJSON.call(value, key);
  if (result === null && (value instanceof Date || tagOf(value) === "Date")) {
    return lose("the invalid Date", BY_STRUCTURE);
  }
  const loss = findLoss(result);
  return loss && within(".toJSON()", loss);
}

/**
 * Goes through a value as JSON.stringify does, with one call for each level, so that it reaches as
 * deep. `key` is for a `toJSON`. It is undefined for the result of one, whose own is not called.
 */
function findLoss(value: unknown, key?: string | number): Loss | undefined {
  if (isKept(value)) return undefined;
  if (typeof value === "number") return lose(`${value}`, BY_STRUCTURE);
  if (typeof value === "symbol") return lose("the symbol", remedyFor(value));
  const toJSON = key !== undefined && (value as { toJSON?: (key: string) => unknown }).toJSON;
  if (typeof toJSON === "function") return lossOfToJSON(value, toJSON, String(key));
  if (typeof value === "function") return lose("the function");
  if (typeof value !== "object" || !value) return undefined;

  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = value as unknown[];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const loss = !isKept(item) && findLoss(item, i);
      if (loss) return within(`[${i}]`, loss);
    }
    return lossOfSymbolKey(value);
  }
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || !prototype;
  const hidden = isPlain ? undefined : lossOfInstance(value, Object.keys(value).length === 0);
  if (hidden) return hidden;
  let isEmpty = true;
  for (const name in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free in a for-in loop
    if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
    isEmpty = false;
    const field = (value as Record<string, unknown>)[name];
    const loss = !isKept(field) && findLoss(field, name);
    if (loss) return within(keySegment(name), loss);
  }
  // Math and its kin have a tag in place of a class.
  const isNamespace = isPlain && isEmpty && Object.hasOwn(value, Symbol.toStringTag);
  return (isNamespace && lossOfInstance(value, true)) || lossOfSymbolKey(value);
}

export function checkJson(value: unknown): void {
  const loss = findLoss(value, "");
  if (!loss) return;
  const { what, remedy, segments } = loss;
  throw new TypeError(
    `Cannot hash ${what} at ${toPath(segments)}, as JSON would lose it. ${remedy}`,
  );
}
