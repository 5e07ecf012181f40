import type { Chunk } from "../util/bytes.js";
import { encode } from "../util/utf8.js";
import { checkDigest } from "./checks.js";
import type { Digest } from "./output.js";
import type { HashProvider } from "./provider.js";

/** A provider that has `toHashSync`. */
export type SyncProvider = HashProvider & { toHashSync: NonNullable<HashProvider["toHashSync"]> };

/** Whether the provider hashes chunk by chunk. If so it has agreed to borrow bytes, not keep them. */
export function isIncremental(provider: HashProvider): boolean {
  return !!provider.createHasher && !provider.bytesOnly;
}

function bytesFor(provider: HashProvider, input: Chunk): Uint8Array<ArrayBuffer> {
  if (typeof input === "string") return encode(input);
  return isIncremental(provider) ? (input as Uint8Array<ArrayBuffer>) : new Uint8Array(input);
}

/** Hashes by the fastest synchronous method that the provider offers. */
export function invokeSync(provider: SyncProvider, input: Chunk): Digest {
  if (typeof input === "string" && !provider.bytesOnly) {
    if (provider.hashText32) return provider.hashText32(input) | 0;
    if (provider.hashTextSync) return checkDigest(provider, provider.hashTextSync(input));
  }
  return checkDigest(provider, provider.toHashSync(bytesFor(provider, input)));
}

/** Hashes by the fastest method that the provider offers, with no promise if it needs none. */
export function invoke(provider: HashProvider, input: Chunk): Digest | Promise<string> {
  const shortcuts = typeof input === "string" && !provider.bytesOnly;
  if (shortcuts && provider.hashText32) return provider.hashText32(input) | 0;
  const digest =
    shortcuts && provider.hashText
      ? provider.hashText(input)
      : provider.toHash(bytesFor(provider, input));
  return typeof digest === "string"
    ? digest
    : Promise.resolve(digest).then((hex) => checkDigest(provider, hex));
}

/** The digest of a string key's JSON, if that is its text and the provider has the shortcut. */
export function invokeQuoted(
  provider: HashProvider,
  stringify: unknown,
  key: unknown,
): number | undefined {
  if (typeof key !== "string" || stringify !== JSON.stringify || provider.bytesOnly)
    return undefined;
  const digest = provider.hashQuoted32?.(key);
  return digest === undefined ? digest : digest | 0;
}
