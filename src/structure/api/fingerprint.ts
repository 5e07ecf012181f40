import { sha256 } from "#platform/sha";
import {
  checkDigest,
  checkProvider,
  isIncremental,
  type SyncProvider,
} from "../../contract/invoke.js";
import { checkOutput, encodeDigest, type Output } from "../../contract/output.js";
import type { HashProvider } from "../../contract/provider.js";
import { checkCount } from "../../util/check.js";
import type { Encoding } from "../../util/encodings.js";
import type { CheckedOptions } from "../walk/walk.js";
import { Walker } from "../walk/walker.js";
import { type CanonicalOptions, checkOptions, DEFAULTS } from "./options.js";

export type FingerprintOptions<T = Record<string, unknown>> = CanonicalOptions<T> & {
  /** A provider with `toHashSync`, to use in place of SHA-256. */
  provider?: HashProvider;
  /** Default: 'hex'. */
  encoding?: Encoding;
  /** Keeps this many leading characters. Default: 0, which keeps all. `maxLength` limits the input. */
  length?: number;
};

const SHA_256 = { name: "SHA-256" };

function checkSync(provider: HashProvider): SyncProvider {
  if (checkProvider(provider).toHashSync) return provider as SyncProvider;
  throw new TypeError(
    `Hash provider '${provider.name}' does not support synchronous hashing. ` +
      "Use one with toHashSync, such as SHA2 from 'hashwright/algorithms'.",
  );
}

/** `bytes` are in the walker's buffer, so only a provider that is known to borrow is lent them. */
function hashWith(provider: SyncProvider, bytes: Uint8Array): string {
  const borrows = provider.hashTextSync && isIncremental(provider);
  return checkDigest(
    provider,
    provider.toHashSync(borrows ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice()),
  );
}

/** The checked options of a fingerprint. */
interface Plan {
  options: CheckedOptions;
  output: Output;
  provider: SyncProvider | undefined;
}

function toPlan<T>(options?: FingerprintOptions<T>): Plan {
  return {
    options: checkOptions(options),
    output: checkOutput(checkCount("length", options?.length ?? 0), options?.encoding),
    provider: options?.provider == null ? undefined : checkSync(options.provider),
  };
}

function run(value: unknown, { options, output, provider }: Plan): string {
  const bytes = new Walker(options).run(value);
  const digest = provider ? hashWith(provider, bytes) : sha256().hash(bytes);
  return encodeDigest(digest, provider ?? SHA_256, output) as string;
}

/** The SHA-256 of `canonical(value)`, in hex. Synchronous on every runtime. */
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string {
  if (options == null) return sha256().hash(new Walker(DEFAULTS).run(value));
  return run(value, toPlan(options));
}

/** `fingerprint` with options, which are checked once. */
export function createFingerprint<T>(options?: FingerprintOptions<T>): (value: unknown) => string {
  const plan = toPlan(options);
  return (value) => run(value, plan);
}
