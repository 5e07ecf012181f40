import { decode } from "../util/decode.js";
import { type CanonicalOptions, DEFAULTS, toSettings } from "./options.js";
import type { Settings } from "./walk.js";
import { Walker } from "./walker.js";

export function toCanonicalText(value: unknown, settings: Settings): string {
  return decode(new Walker(settings).run(value));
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
  const settings = toSettings(options);
  return (value) => toCanonicalText(value, settings);
}

/** Whether `a` and `b` have the same canonical text. */
export function isEqual<T>(a: unknown, b: unknown, options?: CanonicalOptions<T>): boolean {
  const settings = toSettings(options);
  return toCanonicalText(a, settings) === toCanonicalText(b, settings);
}
