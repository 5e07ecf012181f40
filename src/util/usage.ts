// JavaScript lets a caller pass anything. This refuses what a call would otherwise ignore.

import { kindOf, show } from "./check.js";

/** What a public function takes. */
export interface Usage {
  /** How many arguments it takes before its options, or in all if it has none. */
  arity: number;
  options?: readonly string[];
  /** What to write in place of an option that it lacks, by its name. "*" stands for any other. */
  instead?: Readonly<Record<string, string>>;
  /** What to write in place of an argument that it does not take. */
  remedy?: string;
}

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

function refuseOption(name: string, { options, instead = {} }: Usage, key: string): never {
  const listed = `Its options are ${options?.join(", ")}. ${instead["*"] ?? ""}`.trim();
  const usual = /^(key|secret)$/.test(key) ? FOR_A_KEY : listed;
  const advice = Object.hasOwn(instead, key) ? instead[key] : usual;
  throw new TypeError(`${name} has no option ${show(key)}. ${advice}`);
}

function checkOptions(name: string, given: object, usage: Usage, known: readonly string[]): void {
  for (const key in given) {
    // Not `includes`, which engines do not inline: this is on the way of every call.
    let i = 0;
    while (i < known.length && known[i] !== key) i++;
    // By its descriptor, so that no getter runs.
    const own = i === known.length && Object.getOwnPropertyDescriptor(given, key);
    if (own && (own.get || own.value !== undefined)) refuseOption(name, usage, key);
  }
}

/** Refuses the options and arguments that the call `name` does not take. */
export function checkUsage(name: string, args: ArrayLike<unknown>, usage: Usage): void {
  const { arity, options, remedy } = usage;
  for (let i = arity; i < args.length; i++) {
    const given = args[i];
    if (given == null) continue;
    if (i === arity && options && isOptions(given)) checkOptions(name, given, usage, options);
    else if (i === 1 && isCallback(args)) return;
    else {
      const advice =
        remedy ?? (options ? `Pass options as { ${options.join(", ")} }.` : "Leave it out.");
      throw new TypeError(`${name} cannot use its argument ${i + 1}, ${kindOf(given)}. ${advice}`);
    }
  }
}

/** As `checkUsage`, unless `self` overrides the method of `own`, and so may take more. */
export function checkMethod<T>(
  self: T,
  own: T,
  name: keyof T,
  args: ArrayLike<unknown>,
  usage: Usage,
) {
  if (self[name] === own[name]) checkUsage(name as string, args, usage);
}
