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
  /** What is left of the latest chunk. */
  private _slices: Iterator<Uint8Array> | undefined;

  /** @param _size The input's length in bytes, if that is known. */
  constructor(
    private readonly _hasher: LazyHasher,
    private readonly _options: CheckedStreamOptions,
    private readonly _size?: number,
  ) {}

  /** Hashes a string or bytes, with pauses for the event loop. The first slice is read at once. */
  async write(chunk: unknown): Promise<void> {
    try {
      this._begin(chunk);
      this._step();
      do {
        const wait = this.backpressure();
        if (wait) await wait;
      } while (this._step());
    } catch (error) {
      this.failed = true;
      throw error;
    }
  }

  /** Hashes a chunk with no pause, because others have it too and may change it. */
  writeNow(chunk: unknown): void {
    this._begin(chunk);
    while (this._step());
  }

  /** A promise, if the source should wait before it reads more. */
  backpressure(): Promise<unknown> | undefined {
    const { pending } = this._hasher;
    return shouldPause() ? pause().then(() => pending) : pending;
  }

  /** The digest, in hex. */
  async end(): Promise<string> {
    while (this._step());
    this._hash(this._slicer.flush());
    if (this.length === 0) this._options.onProgress?.(0, this._size);
    throwIfAborted(this._options.signal);
    return this._hasher.digest();
  }

  private _begin(chunk: unknown): void {
    // If another reader pulls a chunk while `write` is paused, the earlier chunk is finished first.
    while (this._step());
    this._slices = this._slicer.slice(toChunk(chunk, "Each chunk"));
  }

  /** Hashes the next slice. False if there was none. */
  private _step(): boolean {
    throwIfAborted(this._options.signal);
    const next = this._slices?.next();
    if (!next || next.done) return false;
    this._hash(next.value);
    return true;
  }

  private _hash(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.length += bytes.length;
    spend(bytes.length);
    this._hasher.update(bytes);
    this._options.onProgress?.(this.length, this._size);
  }
}
