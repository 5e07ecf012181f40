import { checkDigest } from "../contract/checks.js";
import { type AnyHasher, fastestHasher } from "../contract/hashers.js";
import type { HashProvider } from "../contract/provider.js";
import { ByteBuffer } from "../util/bytes.js";
import { ignore, isPromise } from "../util/check.js";

/**
 * Takes bytes for any provider without waiting, and buffers them until the provider's hasher is
 * there. If the input ends before that is started, the buffer goes to one call of `toHash`.
 */
export class LazyHasher {
  /** While this is set, callers that are able to wait with more bytes should. */
  pending: Promise<unknown> | undefined;
  private _hasher: AnyHasher | undefined;
  private _buffer: ByteBuffer;

  /**
   * @param _startAfter The hasher is started for input of more bytes than this.
   * @param _maxBuffer More bytes than this in the buffer are an error.
   * @param size The input's length in bytes, if that is known.
   */
  constructor(
    private readonly _provider: HashProvider,
    private _startAfter: number,
    private readonly _maxBuffer: number,
    size = 0,
  ) {
    this._checkLength(size);
    const startsNow = size > _startAfter;
    this._buffer = new ByteBuffer(startsNow ? 0 : size, _maxBuffer);
    if (startsNow) this._start();
  }

  update(bytes: Uint8Array): void {
    if (this._hasher) {
      this._waitFor(this._hasher.update(bytes));
      return;
    }
    this._checkLength(this._buffer.length + bytes.length);
    this._buffer.append(bytes);
    if (this._buffer.length > this._startAfter) this._start();
  }

  async digest(): Promise<string> {
    while (this.pending) await this.pending;
    const { _hasher: hasher, _provider: provider } = this;
    const digest = hasher ? hasher.digest() : provider.toHash(this._buffer.toBytes());
    return checkDigest(provider, await digest);
  }

  private _start(): void {
    this._startAfter = Infinity;
    const hasher = fastestHasher(this._provider);
    if (isPromise(hasher)) this._waitFor(hasher.then((made) => this._use(made)));
    else if (hasher) this._use(hasher);
  }

  private _use(hasher: AnyHasher): void {
    this._hasher = hasher;
    if (!this._buffer.length) return;
    this.update(this._buffer.toBytes());
    this._buffer = new ByteBuffer();
  }

  /** A failure stays in `pending`, for whoever waits next. */
  private _waitFor(work: unknown): void {
    if (!isPromise(work)) return;
    const pending: Promise<void> = Promise.all([this.pending, work]).then(() => {
      if (this.pending === pending) this.pending = undefined;
    });
    pending.catch(ignore);
    this.pending = pending;
  }

  private _checkLength(length: number): void {
    if (length <= this._maxBuffer) return;
    throw new RangeError(
      `Input exceeds maxBuffer (${this._maxBuffer} bytes): provider '${this._provider.name}' has no createHasher`,
    );
  }
}
