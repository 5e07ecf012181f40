// A standard digest in one call. Each function stands alone, so a bundle has only those it uses.

import { md5 as makeMd5 } from "#platform/md5";
import { sha256 as makeSha256, sha } from "#platform/sha";
import { invokeSync, type SyncProvider } from "../contract/invoke.js";
import { checkOutput, digestText, encodeDigest } from "../contract/output.js";
import type { Algorithm } from "../platform/types.js";
import { type Bytes, type Chunk, toChunk } from "../util/bytes.js";
import type { Encoding } from "../util/encodings.js";
import { checkUsage, FOR_A_KEY, isOptions, type Usage } from "../util/usage.js";
import { CRC } from "./crc.js";
import { XXH3, XXH128 } from "./xxh3/provider.js";

interface DigestOptions {
  /** Default: 'hex'. */
  encoding?: Encoding;
  /** Keeps this many leading characters. Default: 0, which keeps all. */
  length?: number;
  /** Rules out a key in this place, as a string and bytes have a `length` too. */
  [Symbol.iterator]?: never;
}

/** Hashes a string (as UTF-8) or bytes. The first form lets it be a callback of `map`. */
interface DigestFunction {
  (input: string | Bytes): string;
  (input: string | Bytes, options?: DigestOptions): string;
}

type Hash = Pick<Algorithm, "hash">;

const USAGE: Usage = {
  arity: 1,
  options: ["encoding", "length"],
  instead: { maxLength: "Use length." },
  remedy: `Pass options as { encoding, length }. ${FOR_A_KEY}`,
};

function checkInput(name: string, input: unknown): Chunk {
  try {
    return toChunk(input, `The input of ${name}`);
  } catch (error) {
    throw new TypeError(
      `${(error as Error).message}. Use fingerprint from 'hashwright/canonical' for a value, ` +
        "or the method digest of Hashery for a Blob or a stream.",
    );
  }
}

function define(name: string, make: () => Hash): DigestFunction {
  const algorithm = { name };
  let made: Hash | undefined;
  return function (input: string | Bytes, given?: DigestOptions) {
    const chunk = checkInput(name, input);
    checkUsage(name, arguments, USAGE);
    // A string or an array would lend its own `length`.
    const options = isOptions(given) ? given : undefined;
    const output = checkOutput(options?.length, options?.encoding, "length");
    made ??= make();
    return digestText(encodeDigest(made.hash(chunk), algorithm, output));
  };
}

const by = (provider: SyncProvider): Hash => ({
  hash: (input) => digestText(invokeSync(provider, input)),
});

/** SHA-1, as `sha1sum`. It is for matching other systems: collisions can be made. */
export const sha1: DigestFunction = /* @__PURE__ */ define("sha1", () => sha("SHA-1"));

/**
 * SHA-256 of a string (as UTF-8) or bytes, as `sha256sum`. It takes no object or Blob: use
 * `fingerprint` for a value, and `Hashery.digest` for a file.
 *
 * @example
 * ```js
 * import { sha256 } from "hashwright/algorithms";
 *
 * sha256("abc", { length: 16 }); // => "ba7816bf8f01cfea"
 * ```
 */
export const sha256: DigestFunction = /* @__PURE__ */ define("sha256", makeSha256);

/** SHA-384, as `sha384sum`. */
export const sha384: DigestFunction = /* @__PURE__ */ define("sha384", () => sha("SHA-384"));

/** SHA-512, as `sha512sum`. */
export const sha512: DigestFunction = /* @__PURE__ */ define("sha512", () => sha("SHA-512"));

/** MD5, as `md5sum`. Collisions are easy to make. */
export const md5: DigestFunction = /* @__PURE__ */ define("md5", makeMd5);

/** CRC-32, as in zlib, gzip and PNG. */
export const crc32: DigestFunction = /* @__PURE__ */ define("crc32", () => by(new CRC()));

/** XXH3 with a 64-bit digest, as `xxhsum -H3`. */
export const xxh3: DigestFunction = /* @__PURE__ */ define("xxh3", () => by(new XXH3()));

/** XXH3 with a 128-bit digest, as `xxhsum -H2`. */
export const xxh128: DigestFunction = /* @__PURE__ */ define("xxh128", () => by(new XXH128()));
