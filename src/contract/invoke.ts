import type { Chunk } from "../util/bytes.js";
import { checkCount, checkFunction, fail } from "../util/check.js";
import { hex32 } from "../util/hex.js";
import { encode } from "../util/utf8.js";
import type { HashProvider } from "./provider.js";

/** Hex digits, or a 32-bit digest that nobody has needed as text yet. */
export type Digest = string | number;

/** A provider that has `toHashSync`. */
export type SyncProvider = HashProvider & Required<Pick<HashProvider, "toHashSync">>;

export function checkProvider(provider: HashProvider): HashProvider {
  if (Object(provider) !== provider) fail("provider", "an object", provider);
  const { name } = provider;
  if (typeof name !== "string" || !name.trim()) fail("provider name", "a non-empty string", name);
  checkFunction(`toHash of provider '${name}'`, provider.toHash);
  if (provider.toHashSync != null) {
    checkFunction(`toHashSync of provider '${name}'`, provider.toHashSync);
  }
  return provider;
}

export function checkDigest(provider: HashProvider, digest: unknown): string {
  return typeof digest === "string"
    ? digest
    : fail(`The digest from provider '${provider.name}'`, "a string", digest);
}

export function toHexDigest(digest: Digest): string {
  return typeof digest === "number" ? hex32(digest) : digest;
}

/** The checked `maxLength` of a call, for `truncate`. */
export function limitOf(options?: { maxLength?: number }): number {
  return checkCount("maxLength", options?.maxLength ?? 0);
}

/** Keeps the first `maxLength` digits; 0 keeps them all. */
export function truncate(digest: Digest, maxLength: number): Digest {
  const length = typeof digest === "number" ? 8 : digest.length;
  return maxLength === 0 || maxLength >= length ? digest : toHexDigest(digest).slice(0, maxLength);
}

/** Whether the provider hashes in pieces. If so it has agreed to borrow bytes, not keep them. */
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
