import { checkProvider } from "../../contract/checks.js";
import type { SyncProvider } from "../../contract/invoke.js";
import { checkOutput, digestText, encodeDigest, type Output } from "../../contract/output.js";
import type { HashProvider } from "../../contract/provider.js";
import { syncAdvice } from "../../providers/names.js";
import { checkUsage, isOptions, type Usage } from "../../util/usage.js";
import type { WalkOptions } from "../walk/walk.js";
import { Walker } from "../walk/walker.js";
import {
  checkCanonicalOptions,
  FINGERPRINT_OPTIONS,
  type FingerprintOptions,
  unary,
  usageOf,
} from "./options.js";
import { TextHasher } from "./text-hasher.js";

export interface CheckedFingerprintOptions {
  text: WalkOptions;
  output: Output;
  provider: SyncProvider | undefined;
}

export const INSTEAD = {
  algorithm: "Use provider, as in { provider: new MD5() } with MD5 from 'hashwright/algorithms'.",
  salt: "Put it in the value, as in [salt, value].",
};

const USAGE = /* @__PURE__ */ usageOf("fingerprint", FINGERPRINT_OPTIONS, INSTEAD);
const CREATE_USAGE: Usage = { arity: 0, options: FINGERPRINT_OPTIONS, instead: INSTEAD };

/** In characters. A `maxLength` of this or less was probably meant as the length of the result. */
const LONGEST_DIGEST = 128;

const SHA_256 = { name: "SHA-256" };

function checkSync(provider: HashProvider): SyncProvider {
  if (checkProvider(provider).toHashSync) return provider as SyncProvider;
  throw new TypeError(
    `Hash provider '${provider.name}' does not support synchronous hashing. ` +
      `Use one with toHashSync. ${syncAdvice(provider.name)}`,
  );
}

export function checkFingerprintOptions<T>(
  options?: FingerprintOptions<T>,
): CheckedFingerprintOptions {
  const text = checkCanonicalOptions(options);
  if (text.maxLength <= LONGEST_DIGEST && options?.length == null) {
    throw new TypeError(
      "The option maxLength limits the input of a fingerprint, and does not shorten the result. " +
        "Use length for that. If you mean the limit, pass length: 0 too.",
    );
  }
  return {
    text,
    output: checkOutput(options?.length, options?.encoding, "length"),
    provider: options?.provider == null ? undefined : checkSync(options.provider),
  };
}

const DEFAULTS = /* @__PURE__ */ checkFingerprintOptions();

export function encodeFingerprint(hex: string, options: CheckedFingerprintOptions): string {
  return digestText(encodeDigest(hex, options.provider ?? SHA_256, options.output));
}

function run(value: unknown, options: CheckedFingerprintOptions): string {
  const hasher = new TextHasher(options.provider);
  return encodeFingerprint(hasher.digest(new Walker(options.text, hasher).run(value)), options);
}

/**
 * The SHA-256 of `canonical(value)`, in hex. Synchronous on every runtime. For a cache key pass
 * `keepOrder` and `keepUndefined`, or two different queries can get the same one.
 *
 * @example
 * ```js
 * import { fingerprint } from "hashwright/canonical";
 *
 * fingerprint({ name: "John", age: 30 }, { length: 16 }); // => "28e8f8b34daa951c"
 * ```
 */
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string;
/** As a callback of `map` and its kin. */
export function fingerprint(value: unknown): string;
// `Parameters<typeof fingerprint>` reads the last signature.
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string;
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string {
  checkUsage("fingerprint", arguments, USAGE);
  // As a callback of `map`, it is given an index there.
  return run(value, isOptions(options) ? checkFingerprintOptions(options) : DEFAULTS);
}

/**
 * `fingerprint` with options, which are checked once. The result hashes one value, so give a
 * memoizer `(...args) => keyOf(args)`.
 *
 * @example
 * ```js
 * import { createFingerprint } from "hashwright/canonical";
 *
 * const keyOf = createFingerprint({ keepOrder: true, keepUndefined: true });
 * keyOf({ org: undefined }) === keyOf({}); // => false
 * ```
 */
export function createFingerprint<T>(options?: FingerprintOptions<T>): (value: unknown) => string {
  checkUsage("createFingerprint", arguments, CREATE_USAGE);
  const checked = checkFingerprintOptions(options);
  return unary("createFingerprint", (value) => run(value, checked));
}
