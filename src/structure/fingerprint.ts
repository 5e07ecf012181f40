import { sha } from "#platform/sha";
import { checkProvider, invokeSync, type SyncProvider, toHexDigest } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { toCanonicalText } from "./canonical.js";
import { type CanonicalOptions, DEFAULTS, toSettings } from "./options.js";
import { Walker } from "./walker.js";

export type FingerprintOptions<T = Record<string, unknown>> = CanonicalOptions<T> & {
  /** A provider with `toHashSync`, to use in place of SHA-256. */
  provider?: HashProvider;
};

/** `fingerprint` with options, which are checked once. */
export function createFingerprint<T>(options?: FingerprintOptions<T>): (value: unknown) => string {
  const settings = toSettings(options);
  const provider = options?.provider;
  if (provider == null) return (value) => sha.hash("SHA-256", new Walker(settings).run(value));
  if (!checkProvider(provider).toHashSync) {
    throw new TypeError(
      `Hash provider '${provider.name}' does not support synchronous hashing. ` +
        "Use one with toHashSync, such as SHA2 from 'hashwright/algorithms'.",
    );
  }
  // As text, because the walker's bytes are in a buffer that a provider must not keep.
  return (value) =>
    toHexDigest(invokeSync(provider as SyncProvider, toCanonicalText(value, settings)));
}

/** The SHA-256 of `canonical(value)`, in hex. Synchronous on every runtime. */
export function fingerprint<T>(value: unknown, options?: FingerprintOptions<T>): string {
  if (options != null) return createFingerprint(options)(value);
  return sha.hash("SHA-256", new Walker(DEFAULTS).run(value));
}
