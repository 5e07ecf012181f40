/** Collects copies of bytes in one array, which grows as needed. */
export class ByteBuffer {
  length = 0;
  private _bytes: Uint8Array<ArrayBuffer>;

  /** @param _limit It never grows further ahead than this. */
  constructor(
    capacity = 0,
    private readonly _limit = Infinity,
  ) {
    this._bytes = new Uint8Array(capacity);
  }

  append(bytes: Uint8Array): void {
    const old = this._bytes;
    const needed = this.length + bytes.length;
    if (needed > old.length) {
      this._bytes = new Uint8Array(Math.max(needed, Math.min(2 * old.length, this._limit)));
      this._bytes.set(old);
    }
    this._bytes.set(bytes, this.length);
    this.length = needed;
  }

  /** The bytes, in a buffer that has nothing else in it. Later appends leave them alone. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.length < this._bytes.length ? this._bytes.slice(0, this.length) : this._bytes;
  }
}
