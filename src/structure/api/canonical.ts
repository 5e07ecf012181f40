import { decode } from "../../util/decode.js";
import { MAX_STRING } from "../text/writer.js";
import { Walker } from "../walk/walker.js";
import { type CanonicalOptions, checkOptions } from "./options.js";

/**
 * The one text for everything that is structurally equal to `value`. For JSON data it is RFC 8785.
 *
 * @throws TypeError if a part of the value cannot be read, such as a function or a Promise.
 * @throws RangeError past `maxDepth` or `maxLength`.
 */
export function canonical<T>(value: unknown, options: CanonicalOptions<T> | undefined): string;
/** The one text for everything that is structurally equal to `value`, with the default options. */
export function canonical(value: unknown): string;
export function canonical<T>(value: unknown, options?: CanonicalOptions<T>): string {
  // As a callback of `map`, it is given an index there.
  return createCanonical(typeof options === "object" ? options : undefined)(value);
}

/** `canonical` with options, which are checked once. */
export function createCanonical<T>(options?: CanonicalOptions<T>): (value: unknown) => string {
  const checked = checkOptions(options, MAX_STRING);
  return (value) => decode(new Walker(checked).run(value));
}

/** Whether `a` and `b` have the same canonical text. */
export function isEqual<T>(a: unknown, b: unknown, options?: CanonicalOptions<T>): boolean {
  const textOf = createCanonical(options);
  return textOf(a) === textOf(b);
}
