import { decode } from "../../util/decode.js";
import type { CheckedOptions } from "../walk/walk.js";
import { Walker } from "../walk/walker.js";
import { type CanonicalOptions, checkOptions, DEFAULTS } from "./options.js";

export function toCanonicalText(value: unknown, options: CheckedOptions): string {
  return decode(new Walker(options).run(value));
}

/**
 * The one text for everything that is structurally equal to `value`. For JSON data it is RFC 8785.
 *
 * @throws TypeError if a part of the value cannot be read, such as a function or a Promise.
 * @throws RangeError past `maxDepth` or `maxLength`.
 */
export function canonical(value: unknown): string {
  return toCanonicalText(value, DEFAULTS);
}

/** `canonical` with options, which are checked once. */
export function createCanonical<T>(options?: CanonicalOptions<T>): (value: unknown) => string {
  const checked = checkOptions(options);
  return (value) => toCanonicalText(value, checked);
}

/** Whether `a` and `b` have the same canonical text. */
export function isEqual<T>(a: unknown, b: unknown, options?: CanonicalOptions<T>): boolean {
  const checked = checkOptions(options);
  return toCanonicalText(a, checked) === toCanonicalText(b, checked);
}
