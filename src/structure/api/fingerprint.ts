import { checkProvider, type SyncProvider } from "../../contract/invoke.js";
import { checkOutput, digestText, encodeDigest, type Output } from "../../contract/output.js";
import type { HashProvider } from "../../contract/provider.js";
import { checkCount } from "../../util/check.js";
import type { Encoding } from "../../util/encodings.js";
import type { CheckedOptions } from "../walk/walk.js";
import { Walker } from "../walk/walker.js";
import { type CanonicalOptions, checkOptions } from "./options.js";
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
  text: CheckedOptions;
  output: Output;
  provider: SyncProvider | undefined;
}

const SHA_256 = { name: "SHA-256" };

function checkSync(provider: HashProvider): SyncProvider {
  if (checkProvider(provider).toHashSync) return provider as SyncProvider;
  throw new TypeError(
    `Hash provider '${provider.name}' does not support synchronous hashing. ` +
      "Use one with toHashSync, such as SHA2 from 'hashwright/algorithms'.",
  );
}

export function checkFingerprintOptions<T>(
  options?: FingerprintOptions<T>,
): CheckedFingerprintOptions {
  return {
    text: checkOptions(options),
    output: checkOutput(checkCount("length", options?.length ?? 0), options?.encoding),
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

/** The SHA-256 of `canonical(value)`, in hex. Synchronous on every runtime. */
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string {
  return run(value, options == null ? DEFAULTS : checkFingerprintOptions(options));
}

/** `fingerprint` with options, which are checked once. */
export function createFingerprint<T>(options?: FingerprintOptions<T>): (value: unknown) => string {
  const checked = checkFingerprintOptions(options);
  return (value) => run(value, checked);
}
