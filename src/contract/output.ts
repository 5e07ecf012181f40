// From a provider's digest to the text that a caller gets: encode, then truncate.

import { checkCount, fail } from "../util/check.js";
import { checkEncoding, type Encoding, toBase64 } from "../util/encodings.js";
import { fromHex, hex32 } from "../util/hex.js";
import type { HashProvider } from "./provider.js";

/** Text, or the 32 bits of a hex digest that nobody has needed as text yet. */
export type Digest = string | number;

/** What a provider gives, at once or later. */
export type DigestResult = Digest | Promise<string>;

/** A digest, encoded and cut to length, and the provider that made it. */
export interface Hashed {
  digest: Digest;
  provider: HashProvider;
  /** For hex, whether it has lost digits. */
  isCut: boolean;
}

export type OutputOptions = {
  /** Default: 'hex'. */
  encoding?: Encoding;
  /** Keeps this many leading characters of the encoded digest. Default: 0, which keeps all. */
  maxLength?: number;
};

export type Output = Required<OutputOptions>;

/** `name` is what the caller's options call `maxLength`. */
export function checkOutput(maxLength?: number, encoding?: Encoding, name = "maxLength"): Output {
  return {
    maxLength: checkCount(name, maxLength ?? 0),
    encoding: checkEncoding(encoding ?? "hex"),
  };
}

export function digestText(digest: Digest): string {
  return typeof digest === "number" ? hex32(digest) : digest;
}

function checkHexBytes(digest: string, provider: { name: string }): string {
  return /^([\da-f]{2})+$/i.test(digest)
    ? digest
    : fail(`The digest from provider '${provider.name}'`, "whole hex bytes", digest);
}

export function digestBytes(digest: string, provider: { name: string }): Uint8Array {
  return fromHex(checkHexBytes(digest, provider));
}

export function encodeDigest(digest: Digest, provider: { name: string }, output: Output): Digest {
  const { encoding, maxLength } = output;
  const result =
    encoding === "hex" ? digest : toBase64(checkHexBytes(digestText(digest), provider), encoding);
  const length = typeof result === "number" ? 8 : result.length;
  return maxLength === 0 || maxLength >= length ? result : digestText(result).slice(0, maxLength);
}
