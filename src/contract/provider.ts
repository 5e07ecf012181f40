/** The DOM's `BufferSource`, spelled out for projects that do not load the DOM types. */
type BufferSource = ArrayBuffer | (ArrayBufferView & { buffer: ArrayBuffer });

/** One digest in progress. Any split of the same bytes gives the same digest. */
export interface Hasher {
  /** Adds bytes. They are lent for the call: copy what you keep. */
  update(bytes: Uint8Array): void;
  /** Returns the hex digest. Call it once, last. */
  digest(): string;
}

/**
 * A hash algorithm. Only `name` and `toHash` are required; each other member adds an ability.
 *
 * Every method must give the same digest for the same bytes, and text counts as its UTF-8 bytes.
 * People store digests, so a released provider never changes its output: a new behaviour gets a
 * new name. Members added to this type in later releases are optional.
 */
export type HashProvider = {
  name: string;
  /** Returns the hex digest. */
  toHash(data: BufferSource): Promise<string>;
  /** Lets the sync methods use this provider. */
  toHashSync?(data: BufferSource): string;
  /** Lets `digest` hash a stream in constant memory. */
  createHasher?(): Hasher | Promise<Hasher>;
  /** Shortcut for `toHash` that skips allocating the bytes. It may answer at once. */
  hashText?(text: string): string | Promise<string>;
  /** Shortcut for `toHashSync` that skips allocating the bytes. */
  hashTextSync?(text: string): string;
  /** Shortcut for a digest of 8 hex digits, as an integer (signed or not). */
  hashText32?(text: string): number;
  /** Similar inputs give related low bits, so range mapping mixes the digest first. */
  weakLowBits?: boolean;
  /** The digest's width, if it does not fill its first hex digit. */
  bits?: number;
  /** Hashing costs less than a cache miss, so the cache may step aside. */
  cheap?: boolean;
  /**
   * Use `toHash` and `toHashSync` only. The built-in providers report this when a subclass or a
   * spy replaces either, so that no inherited shortcut goes around it.
   */
  bytesOnly?: boolean;
};
