import { decode } from "../../util/decode.js";
import { checkUsage, type Usage } from "../../util/usage.js";
import { areEqual, textsOf } from "../diff/texts.js";
import { MAX_STRING } from "../text/writer.js";
import { Walker } from "../walk/walker.js";
import {
  CANONICAL_OPTIONS,
  type CanonicalOptions,
  checkCanonicalOptions,
  FINGERPRINT_OPTIONS,
  type FingerprintOptions,
  unary,
  usageOf,
} from "./options.js";

const USAGE = /* @__PURE__ */ usageOf("canonical", CANONICAL_OPTIONS);
const CREATE_USAGE: Usage = { arity: 0, options: CANONICAL_OPTIONS };
const IS_EQUAL_USAGE: Usage = { arity: 2, options: FINGERPRINT_OPTIONS };

function textMaker<T>(options?: CanonicalOptions<T>): (value: unknown) => string {
  const checked = checkCanonicalOptions(options, MAX_STRING);
  return (value) => decode(new Walker(checked).run(value));
}

/**
 * The one text for everything that is structurally equal to `value`. For JSON data it is RFC 8785.
 *
 * @throws TypeError if a part of the value cannot be read, such as a function, or may have
 * hidden state, as an instance of a class that `types` does not list may.
 * @throws RangeError past `maxDepth` or `maxLength`.
 */
export function canonical<T>(value: unknown, options: CanonicalOptions<T> | undefined): string;
/** The one text for everything that is structurally equal to `value`, with the default options. */
export function canonical(value: unknown): string;
export function canonical<T>(value: unknown, options?: CanonicalOptions<T>): string {
  checkUsage("canonical", arguments, USAGE);
  // As a callback of `map`, it is given an index there.
  return textMaker(typeof options === "object" ? options : undefined)(value);
}

/** `canonical` with options, which are checked once. */
export function createCanonical<T>(options?: CanonicalOptions<T>): (value: unknown) => string {
  checkUsage("createCanonical", arguments, CREATE_USAGE);
  return unary("createCanonical", textMaker(options));
}

/** Whether `a` and `b` have the same canonical text. A fingerprint's options serve here too. */
export function isEqual<T>(a: unknown, b: unknown, options?: FingerprintOptions<T>): boolean {
  checkUsage("isEqual", arguments, IS_EQUAL_USAGE);
  return areEqual(textsOf(a, b, checkCanonicalOptions(options, MAX_STRING)));
}
