import { fail } from "./check.js";

/** Any buffer, shared or not, or any view of one. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** Views `data` as bytes without copying. Throws for anything else, and for a detached buffer. */
export function toBytes(data: unknown, name = "data", expected = "a BufferSource"): Uint8Array {
  // An empty view may be a detached one, which only a constructor notices. The test reads an
  // element, as optimised code in Node 20 can still see the old length of a detached view.
  if (data instanceof Uint8Array && data[0] !== undefined) return data;
  try {
    // Unlike instanceof, the DataView constructor recognises the buffers of other realms.
    const view = ArrayBuffer.isView(data) ? data : new DataView(data as ArrayBuffer);
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  } catch {
    return fail(name, `${expected} (not detached)`, data);
  }
}

/** Bytes, or text that stands for its UTF-8 bytes. */
export type Chunk = string | Uint8Array;

export function toChunk(
  value: unknown,
  name: string,
  expected = "a string or a BufferSource",
): Chunk {
  return typeof value === "string" ? value : toBytes(value, name, expected);
}

export function toView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Web Crypto refuses shared and resizable memory. */
export function isPlainMemory(bytes: Uint8Array): bytes is Uint8Array<ArrayBuffer> {
  return (
    bytes.buffer instanceof ArrayBuffer && !(bytes.buffer as { resizable?: boolean }).resizable
  );
}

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
