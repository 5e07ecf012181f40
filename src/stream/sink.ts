import { toChunk } from "../util/bytes.js";
import { throwIfAborted } from "./abort.js";
import type { LazyHasher } from "./lazy-hasher.js";
import type { CheckedStreamOptions } from "./options.js";
import { pause, shouldPause, spend } from "./scheduler.js";
import { Slicer } from "./slicer.js";

/** Where a source puts its chunks. It hashes them slice by slice, with progress and abort. */
export class Sink {
  /** How many bytes have been hashed. */
  length = 0;
  /** Whether `write` has failed. That tells an error of the digest from one of its source. */
  failed = false;
  private readonly _slicer = new Slicer();

  /** @param _size The input's length in bytes, if that is known. */
  constructor(
    private readonly _hasher: LazyHasher,
    private readonly _options: CheckedStreamOptions,
    private readonly _size?: number,
  ) {}

  /** Hashes a string or bytes, with pauses for the event loop. The first slice is read at once. */
  async write(chunk: unknown): Promise<void> {
    try {
      throwIfAborted(this._options.signal);
      for (const bytes of this._slicer.slice(toChunk(chunk, "Each chunk"))) {
        this._hash(bytes);
        const wait = this.backpressure();
        if (wait) await wait;
        throwIfAborted(this._options.signal);
      }
      // An endless run of empty chunks must not hold the event loop either.
      if (shouldPause()) await pause();
    } catch (error) {
      this.failed = true;
      throw error;
    }
  }

  /** Hashes bytes with no pause, because the caller may change them once it has its turn again. */
  writeNow(chunk: Uint8Array): void {
    for (const bytes of this._slicer.slice(chunk)) this._hash(bytes);
  }

  /** A promise, if the source should wait before it reads more. */
  backpressure(): Promise<unknown> | undefined {
    const { pending } = this._hasher;
    return shouldPause() ? pause().then(() => pending) : pending;
  }

  /** The digest, in hex. */
  async end(): Promise<string> {
    this._hash(this._slicer.flush());
    if (this.length === 0) this._options.onProgress?.(0, this._size);
    throwIfAborted(this._options.signal);
    return this._hasher.digest();
  }

  private _hash(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.length += bytes.length;
    spend(bytes.length);
    this._hasher.update(bytes);
    this._options.onProgress?.(this.length, this._size);
  }
}
