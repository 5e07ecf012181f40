// JavaScript lets a caller pass anything. This finds such a slip, and words the warning for it.

import { kindOf, show } from "./check.js";

/** What a public function takes. */
export interface Usage {
  /** How many arguments it takes before its options, or in all if it has none. */
  arity: number;
  options?: readonly string[];
  /** What to write in place of an option that it lacks, by its name. "*" stands for any other. */
  instead?: Readonly<Record<string, string>>;
  /** What to write in place of an argument that it drops. */
  remedy?: string;
}

export const NO_ARGUMENT: Usage = { arity: 0 };
export const ONE_ARGUMENT: Usage = { arity: 1 };

export const FOR_A_KEY = "For a keyed hash, use HMAC from 'hashwright/algorithms'.";

/** Topics come from callers, so a set remembers only this many, and later ones are not told. */
const MAX_TOPICS = 100;

const printed = /* @__PURE__ */ new Set<string>();
/** Slips have a set of their own, so that they cannot use up the room of other warnings. */
export const printedSlips = /* @__PURE__ */ new Set<string>();

/** Adds the topic to `told`, and tells whether it was new there. */
export function isNews(told: Set<string>, topic: string): boolean {
  const { size } = told;
  // Quoting copies it, so that a slice does not keep a long string alive.
  return size < MAX_TOPICS && told.add(JSON.stringify(topic.slice(0, 99))).size > size;
}

/** Prints a warning, once in a process for each topic. */
export function printOnce(message: string, topic = message, told = printed): void {
  if (isNews(told, topic)) console.warn(`hashwright: ${message}`);
}

/** Whether these are the `(item, index, list)` that `map` and its kin give to a callback. */
export function isCallback(args: ArrayLike<unknown>): boolean {
  if (args.length !== 3) return false;
  const key = args[1];
  const isKey = typeof key === "number" || typeof key === "string";
  return isKey && typeof args[2] === "object" && Object.is(Object(args[2])[key], args[0]);
}

/** False for a primitive, and for an array, a Date or any other built-in. */
export function isOptions<T>(value: T): value is T & Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  return (
    value.constructor === Object || Object.prototype.toString.call(value) === "[object Object]"
  );
}

function dropped(name: string, { options, remedy }: Usage, index: number, value: unknown): string {
  const usual = options ? `Pass options as { ${options.join(", ")} }.` : "Leave it out.";
  return `${name} ignores its argument ${index + 1}, ${kindOf(value)}. ${remedy ?? usual}`;
}

function unknown(name: string, { options = [], instead = {} }: Usage, key: string): string {
  const usual = `Its options are ${options.join(", ")}. ${instead["*"] ?? ""}`.trim();
  return `${name} ignores the option ${show(key)}. ${Object.hasOwn(instead, key) ? instead[key] : usual}`;
}

function findUnknownKey(given: object, known: readonly string[]): string | undefined {
  for (const key in given) {
    // Not `includes`, which engines do not inline: this is on the way of every call.
    let i = known.length;
    while (i-- > 0 && known[i] !== key);
    // By its descriptor, so that no getter runs.
    const own = i < 0 && Object.getOwnPropertyDescriptor(given, key);
    if (own && (own.get || own.value !== undefined)) return key;
  }
  return undefined;
}

/** A warning for the first option or argument that the call `name` does not use. */
export function findSlip(name: string, args: ArrayLike<unknown>, usage: Usage): string | false {
  for (let i = usage.arity; i < args.length; i++) {
    const given = args[i];
    if (given == null) continue;
    if (i > usage.arity || !usage.options || !isOptions(given)) {
      return !isCallback(args) && dropped(name, usage, i, given);
    }
    const key = findUnknownKey(given, usage.options);
    if (key !== undefined) return unknown(name, usage, key);
  }
  return false;
}

/** Prints the warning of `findSlip`, for a call that has no emitter to warn through. */
export function warnIfIgnored(name: string, args: ArrayLike<unknown>, usage: Usage): void {
  const slip = findSlip(name, args, usage);
  if (slip) printOnce(slip, slip, printedSlips);
}
