// `#platform/*` is ./node, ./portable or ./edge, chosen when the package is built. They export the
// same names, with the types below, from separate files so that a bundle has only those it uses.

import type { Chunk } from "../util/bytes.js";

export type ShaName = "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";
export type Sha2Name = Exclude<ShaName, "SHA-1">;

/** One digest in progress. Any split of the same bytes gives the same digest. */
export interface Hasher {
  /** Adds bytes. They are lent for the call: copy what you keep. */
  update(bytes: Uint8Array): void;
  /** Returns the hex digest. Call it once, last. */
  digest(): string;
  /** Returns a hasher that goes on from the same bytes, independently of this one. */
  copy?(): Hasher;
}

/** A hasher that is sure to have `copy`, as all of ours do. */
export interface CopyableHasher extends Hasher {
  copy(): CopyableHasher;
}

/** A synchronous hash that gives hex. It has no property that shows a key. */
export interface Algorithm {
  hash(input: Chunk): string;
  create(): CopyableHasher;
}

/** `#platform/sha`. */
export type Sha = (name: ShaName) => Algorithm;
/** `#platform/sha`, as `sha256`, and `#platform/md5`. */
export type FixedAlgorithm = () => Algorithm;

/** `#platform/hmac`. */
export type Hmac = (name: ShaName, key: Uint8Array) => Algorithm;
/** `#platform/hmac`: takes the same time wherever two texts of one length differ. */
export type IsSameText = (a: string, b: string) => boolean;

/** `#platform/sha-async`. It answers at once where it can. */
export type HashAsync = (name: ShaName, input: Chunk) => string | Promise<string>;

/** `#platform/hash-wasm`: a hasher in WebAssembly, or undefined if that cannot be compiled. */
export type WasmHasher<Name = void> = (name: Name) => Promise<CopyableHasher | undefined>;

/** `#platform/crc32`, and any other 32-bit CRC. It continues from `state`, the CRC so far. */
export type Crc = (state: number, view: DataView, length: number) => number;

/** `#platform/runtime`: the cheapest way to give the event loop a turn. */
export type SetImmediate = (callback: () => void) => unknown;
/** `#platform/runtime`: up to this many bytes, one call beats a hasher, or compiling one. */
export type OneCallLimit = (name: ShaName | "md5") => number;
