/** For a value that was passed by mistake, and so may be a secret. */
export const kindOf = (value: unknown): string =>
  typeof value === "object" ? "an object" : `a ${typeof value}`;

/** Shows a value in an error message, briefly and without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === "string") return `'${value.slice(0, 40)}'`;
  // Printing a huge one takes minutes.
  if (typeof value === "bigint") return value > -1e40 && value < 1e40 ? `${value}n` : "a bigint";
  return Object(value) === value ? kindOf(value) : String(value);
}

/** Throws `<name> must be <expected>, got <value>`. */
export function fail(name: string, expected: string, value: unknown, Kind = TypeError): never {
  throw new Kind(`${name} must be ${expected}, got ${show(value)}`);
}

/** A number of the wrong size is a RangeError; anything else is a TypeError. */
export function failNumber(name: string, expected: string, value: unknown): never {
  fail(name, expected, value, typeof value === "number" ? RangeError : TypeError);
}

/** Passes a length, size or limit: 0, 1, 2, … or Infinity. */
export function checkCount(name: string, value: number): number {
  return (Number.isInteger(value) && value >= 0) || value === Infinity
    ? value
    : failNumber(name, "a non-negative integer", value);
}

export function checkFunction<T>(name: string, value: T): T {
  return typeof value === "function" ? value : fail(name, "a function", value);
}

export function checkBoolean(name: string, value: unknown): boolean {
  return typeof value === "boolean" ? value : fail(name, "true or false", value);
}

export function checkString(name: string, value: unknown): string {
  return typeof value === "string" ? value : fail(name, "a string", value);
}

export function checkName(name: string, value: unknown): string {
  return typeof value === "string" && value.trim()
    ? value
    : fail(name, "a non-empty string", value);
}

/** Wraps any finite number to 32 bits, as the reference implementations do with a seed. */
export function checkSeed32(seed: number): number {
  return Number.isFinite(seed) ? seed >>> 0 : failNumber("seed", "a finite number", seed);
}

/** Whatever takes the warnings of a call. */
export interface Warner {
  emit(event: "warn", message: string): unknown;
}

export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

export function ignore(): void {}
