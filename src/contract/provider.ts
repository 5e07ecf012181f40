import type { Hasher } from "../platform/types.js";

export type { Hasher };

/** The DOM's `BufferSource`, spelled out for projects that do not load the DOM types. */
type BufferSource = ArrayBuffer | (ArrayBufferView & { buffer: ArrayBuffer });

type GivenBytes = { bytes?: (Uint8Array | DataView) & { buffer: ArrayBuffer } };

/**
 * A method that hashes bytes. We always pass it a Uint8Array, so its code may hand that on to
 * `createHash().update`. Users may call it with any BufferSource, or declare that it takes one.
 *
 * No plain parameter type allows all of that. In the method's body, `T["bytes"]` narrows the input
 * to a view; in a call, T has no `bytes` and narrows nothing. The signature stands twice because
 * TypeScript then accepts an implementation with any declared type.
 */
type HashMethod<Result> = {
  <T extends GivenBytes = object>(data: BufferSource & T["bytes"]): Result;
  <T extends GivenBytes = object>(data: BufferSource & T["bytes"]): Result;
};

/** A hasher that has to wait for its own work. */
export interface AsyncHasher {
  /** Takes the bytes at once, as `Hasher` does. A promise asks the caller to wait with more. */
  update(bytes: Uint8Array): unknown;
  digest(): Promise<string>;
  copy?: undefined;
}

/**
 * A hash algorithm. Only `name` and `toHash` are required; each other member adds an ability.
 *
 * Every method must give the same digest for the same bytes, and text counts as its UTF-8 bytes.
 * People store digests, so a released provider never changes its output: a new behaviour gets a
 * new name.
 */
export type HashProvider = {
  name: string;
  /** Returns the hex digest. */
  toHash: HashMethod<Promise<string>>;
  /** Lets the sync methods use this provider. */
  toHashSync?: HashMethod<string> | undefined;
  /** Lets `digest` hash a stream in constant memory. */
  createHasher?(): Hasher | Promise<Hasher>;
  /** Async calls prefer it to `createHasher`, so that it can compile faster code, or wait as it goes. */
  createAsyncHasher?(): Promise<Hasher | AsyncHasher>;
  /** Shortcut for `toHash` that skips allocating the bytes. It may answer at once. */
  hashText?(text: string): string | Promise<string>;
  /** Shortcut for `toHashSync` that skips allocating the bytes. */
  hashTextSync?(text: string): string;
  /** Shortcut for a digest of 8 hex digits, as an integer (signed or not). */
  hashText32?(text: string): number;
  /** Shortcut for `hashText32(JSON.stringify(text))`. It may decline, by returning undefined. */
  hashQuoted32?(text: string): number | undefined;
  /** Similar inputs give related low bits, so range mapping mixes the digest first. */
  weakLowBits?: boolean;
  /** The digest's width, if it does not fill its first hex digit. */
  bits?: number;
  /** Hashing costs less than a cache miss, so the cache may step aside. */
  cheap?: boolean;
  /** The digests depend on a key, so neither they nor the input are ever cached. */
  secret?: boolean;
  /**
   * Use `toHash` and `toHashSync` only. The built-in providers report this when a subclass or a
   * spy replaces either, so that no inherited shortcut goes around it.
   */
  bytesOnly?: boolean;
  /** @internal Up to this many bytes, one call of `toHash` beats a hasher. 0 in a subclass. */
  _oneCallLimit?: number;
  /** @internal Hashing bytes takes no longer than copying them. */
  _outrunsCopy?: boolean;
};
