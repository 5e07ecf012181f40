// JavaScript lets a caller pass anything. This refuses what a call would otherwise ignore.

import { kindOf, show } from "./check.js";
import { printedSlips, printOnce } from "./warn.js";

/** What a public function takes. */
export interface Usage {
  /** How many arguments it takes before its options, or in all if it has none. */
  arity: number;
  options?: readonly string[];
  /** What to write in place of an option that it lacks, by its name. "*" stands for any other. */
  instead?: Readonly<Record<string, string>>;
  /** What to write in place of an argument that it does not take. */
  remedy?: string;
  /** hashery has this call too. Its users pass options that we lack, so those get only a warning. */
  lenient?: boolean;
}

type Slip = { message: string; isError: boolean };

export const NO_ARGUMENT: Usage = { arity: 0 };
export const ONE_ARGUMENT: Usage = { arity: 1 };

export const FOR_A_KEY = "For a keyed hash, use HMAC from 'hashwright/algorithms'.";

/** Whether these are the `(item, index, list)` that `map` and its kin give to a callback. */
function isCallback(args: ArrayLike<unknown>): boolean {
  if (args.length !== 3) return false;
  const [key, list] = [args[1], Object(args[2])];
  const isKey = (typeof key === "number" || typeof key === "string") && list === args[2];
  return isKey && key in list && Object.is(list[key], args[0]);
}

/** False for a primitive, and for an array, a Date or any other built-in. */
export function isOptions<T>(value: T): value is T & Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  return (
    value.constructor === Object || Object.prototype.toString.call(value) === "[object Object]"
  );
}

function extraArgument(name: string, { options, remedy }: Usage, at: number, value: unknown): Slip {
  const usual = options ? `Pass options as { ${options.join(", ")} }.` : "Leave it out.";
  const message = `${name} cannot use its argument ${at + 1}, ${kindOf(value)}. ${remedy ?? usual}`;
  return { message, isError: true };
}

function unknownOption(name: string, { options, instead = {}, lenient }: Usage, key: string): Slip {
  // Without one of these, the hash is not what its caller believes it to be.
  const isError = !lenient || /^(key|secret|salt|seed)$/.test(key);
  const listed = `Its options are ${options?.join(", ")}. ${instead["*"] ?? ""}`.trim();
  const usual = /^(key|secret)$/.test(key) ? FOR_A_KEY : listed;
  const advice = Object.hasOwn(instead, key) ? instead[key] : usual;
  const message = `${name} ${isError ? "has no" : "ignores the"} option ${show(key)}. ${advice}`;
  return { message, isError };
}

function findOption(name: string, given: object, usage: Usage, known: readonly string[]) {
  let slip: Slip | undefined;
  for (const key in given) {
    // Not `includes`, which engines do not inline: this is on the way of every call.
    let i = known.length;
    while (i-- > 0 && known[i] !== key);
    // By its descriptor, so that no getter runs.
    const own = i < 0 && Object.getOwnPropertyDescriptor(given, key);
    if (!own || (!own.get && own.value === undefined)) continue;
    const found = unknownOption(name, usage, key);
    if (found.isError) return found;
    slip ??= found;
  }
  return slip;
}

/** The worst of the options and arguments that the call `name` does not take. */
export function findSlip(name: string, args: ArrayLike<unknown>, usage: Usage): Slip | undefined {
  let slip: Slip | undefined;
  for (let i = usage.arity; i < args.length; i++) {
    const given = args[i];
    if (given == null) continue;
    if (i > usage.arity || !usage.options || !isOptions(given)) {
      return i === 1 && isCallback(args) ? undefined : extraArgument(name, usage, i, given);
    }
    slip = findOption(name, given, usage, usage.options);
  }
  return slip;
}

/** The warning for a slip. One that is an error is thrown. */
export function warningOf({ message, isError }: Slip): string {
  if (isError) throw new TypeError(message);
  return message;
}

/** Refuses a slip or prints its warning, for a call that has no emitter to warn through. */
export function checkUsage(name: string, args: ArrayLike<unknown>, usage: Usage): void {
  const slip = findSlip(name, args, usage);
  if (slip) printOnce(warningOf(slip), slip.message, printedSlips);
}

/** As `checkUsage`, unless `self` overrides the method of `own`, and so may take more. */
export function checkMethod<T>(self: T, own: T, name: keyof T, args: IArguments, usage: Usage) {
  if (self[name] === own[name]) checkUsage(name as string, args, usage);
}
