import { checkProvider, type SyncProvider, syncAdvice } from "../../contract/invoke.js";
import { checkOutput, digestText, encodeDigest, type Output } from "../../contract/output.js";
import type { HashProvider } from "../../contract/provider.js";
import type { Encoding } from "../../util/encodings.js";
import { isCallback, printOnce, type Usage, warnIfIgnored } from "../../util/usage.js";
import type { WalkOptions } from "../walk/walk.js";
import { LONGEST_DIGEST, Walker } from "../walk/walker.js";
import {
  CANONICAL_OPTIONS,
  type CanonicalOptions,
  checkCanonicalOptions,
  unary,
  usageOf,
} from "./options.js";
import { TextHasher } from "./text-hasher.js";

export type FingerprintOptions<T = Record<string, unknown>> = CanonicalOptions<T> & {
  /** A provider with `toHashSync`, to use in place of SHA-256. */
  provider?: HashProvider;
  /** Default: 'hex'. */
  encoding?: Encoding;
  /** Keeps this many leading characters. Default: 0, which keeps all. `maxLength` limits the input. */
  length?: number;
};

export interface CheckedFingerprintOptions {
  text: WalkOptions;
  output: Output;
  provider: SyncProvider | undefined;
}

export const FINGERPRINT_OPTIONS = /* @__PURE__ */ CANONICAL_OPTIONS.concat(
  "provider",
  "encoding",
  "length",
);

export const INSTEAD = {
  algorithm: "Use provider, as in { provider: new MD5() } with MD5 from 'hashwright/algorithms'.",
  salt: "Put it in the value, as in [salt, value].",
};

const USAGE = /* @__PURE__ */ usageOf("fingerprint", FINGERPRINT_OPTIONS, INSTEAD);
const CREATE_USAGE: Usage = { arity: 0, options: FINGERPRINT_OPTIONS, instead: INSTEAD };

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
    printOnce(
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
  const checked =
    options == null || isCallback(arguments) ? DEFAULTS : checkFingerprintOptions(options);
  warnIfIgnored("fingerprint", arguments, USAGE);
  return run(value, checked);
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
  const checked = checkFingerprintOptions(options);
  warnIfIgnored("createFingerprint", arguments, CREATE_USAGE);
  return unary("createFingerprint", (value) => run(value, checked));
}
