// JavaScript lets a caller pass anything. This finds what a call is about to ignore, and words the
// warning. Every public function and constructor goes through it.

import { show } from "./check.js";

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

/** Warnings with the same topic are printed only once. */
export type Warning = [topic: string, message: string];

export const NO_ARGUMENT: Usage = { arity: 0 };
export const ONE_ARGUMENT: Usage = { arity: 1 };

/** Topics come from callers, so only this many are remembered, and later ones are not printed. */
const MAX_TOPICS = 100;

const printed = /* @__PURE__ */ new Set<string>();

/** Prints a warning, once in a process for each topic. */
export function printOnce(topic: string, message: string): void {
  // Quoting copies it, so that a slice does not keep a long string alive.
  const key = JSON.stringify(topic.slice(0, 99));
  if (printed.size >= MAX_TOPICS || printed.has(key)) return;
  printed.add(key);
  console.warn(`hashwright: ${message}`);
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

/** Any other string might be a secret, so only the name of an algorithm or an encoding is shown. */
function describe(value: unknown): string {
  const isName = /^(sha|md5|crc|xxh|djb|fnv|murmur|hex|base64|utf|latin)[\w-]{0,5}$/i;
  return typeof value === "string" && !isName.test(value) ? "a string" : show(value);
}

function dropped(name: string, usage: Usage, index: number, value: unknown): Warning {
  const topic = `${name} ignores its argument ${index + 1}`;
  const usual = usage.options
    ? `Pass options as { ${usage.options.join(", ")} }.`
    : "Leave it out.";
  return [topic, `${topic}, ${describe(value)}. ${usage.remedy ?? usual}`];
}

function unknown(name: string, { options = [], instead = {} }: Usage, key: string): Warning {
  const topic = `${name} ignores the option ${show(key)}`;
  const known = `Its options are ${options.join(", ")}.`;
  if (Object.hasOwn(instead, key)) return [topic, `${topic}. ${instead[key]}`];
  return [topic, `${topic}. ${known}${instead["*"] ? ` ${instead["*"]}` : ""}`];
}

function hasOnlyKnownKeys(given: object, known: readonly string[]): boolean {
  for (const key in given) {
    // Not `includes`, which engines do not inline: this is on the way of every call.
    let i = known.length;
    while (i-- > 0 && known[i] !== key);
    if (i < 0) return false;
  }
  return true;
}

/** A warning for the first option or argument that the call `name` does not use. */
export function findIgnored(
  name: string,
  args: ArrayLike<unknown>,
  usage: Usage,
): Warning | undefined {
  const { arity, options } = usage;
  if (args.length > arity + 1) return search(name, args, usage);
  const given = args.length > arity ? args[arity] : undefined;
  if (given === undefined) return undefined;
  const isRight = options && isOptions(given) && hasOnlyKnownKeys(given, options);
  return isRight ? undefined : search(name, args, usage);
}

function search(name: string, args: ArrayLike<unknown>, usage: Usage): Warning | undefined {
  const { arity, options } = usage;
  if (isCallback(args)) return undefined;
  for (let i = arity; i < args.length; i++) {
    const given = args[i];
    if (given == null) continue;
    if (i > arity || !options || !isOptions(given)) return dropped(name, usage, i, given);
    const key = Object.keys(given).find(
      (one) => !options.includes(one) && given[one] !== undefined,
    );
    if (key !== undefined) return unknown(name, usage, key);
  }
  return undefined;
}

/** Prints the warning of `findIgnored`, for a call that has no emitter to warn through. */
export function warnIfIgnored(name: string, args: ArrayLike<unknown>, usage: Usage): void {
  const warning = findIgnored(name, args, usage);
  if (warning) printOnce(...warning);
}
