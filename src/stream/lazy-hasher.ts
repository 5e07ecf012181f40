import { type AnyHasher, acceleratedAs, isPromise, loadHasher } from "../contract/hashers.js";
import { checkDigest } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { ByteBuffer } from "../util/byte-buffer.js";
import { ignore } from "../util/check.js";

/** Up to this many bytes, loading and compiling WebAssembly would take longer than the hash. */
const SHORT = 0x4_0000;

/**
 * Takes bytes for any provider, at once. It buffers them until the provider's hasher is there. If
 * the input is too short to be worth a hasher, or there is none, it ends in one call of `toHash`.
 */
export class LazyHasher {
  /** While this is set, callers that are able to wait with more bytes should. */
  pending: Promise<unknown> | undefined;
  private _hasher: AnyHasher | undefined;
  private _buffer = new ByteBuffer();
  /** Past this many bytes, the hasher is loaded. Infinity once it has been asked for. */
  private _threshold: number;
  private _maxBuffer = Infinity;

  /** @param size The input's length in bytes, if that is known. */
  constructor(
    private readonly _provider: HashProvider,
    maxBuffer: number,
    size = 0,
  ) {
    this._threshold = acceleratedAs(_provider) ? SHORT : -1;
    if (size > this._threshold && !this._load()) this._maxBuffer = maxBuffer;
    this._checkLength(size);
    if (!this._hasher && !this.pending) this._buffer = new ByteBuffer(size, this._maxBuffer);
  }

  update(bytes: Uint8Array): void {
    if (this._hasher) {
      this._waitFor(this._hasher.update(bytes));
      return;
    }
    this._checkLength(this._buffer.length + bytes.length);
    this._buffer.append(bytes);
    if (this._buffer.length > this._threshold) this._load();
  }

  async digest(): Promise<string> {
    while (this.pending) await this.pending;
    const { _hasher: hasher, _provider: provider } = this;
    const digest = hasher ? hasher.digest() : provider.toHash(this._buffer.toBytes());
    return checkDigest(provider, await digest);
  }

  /** False if the provider has no hasher. */
  private _load(): boolean {
    this._threshold = Infinity;
    const hasher = loadHasher(this._provider);
    if (isPromise(hasher)) this._waitFor(hasher.then((loaded) => this._use(loaded)));
    else if (hasher) this._use(hasher);
    return !!hasher;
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
