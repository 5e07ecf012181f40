import type { Chunk } from "../util/bytes.js";
import { isHighSurrogate } from "../util/text.js";
import { encode } from "../util/utf8.js";

/** The most bytes, or code units, in one slice. */
export const SLICE = 65_536;

/** Turns chunks of text or bytes into short slices of bytes. A surrogate pair may span two chunks. */
export class Slicer {
  /** @param _half The first half of a surrogate pair, waiting for the second. */
  constructor(private _half = "") {}

  *slice(chunk: Chunk): Generator<Uint8Array, void> {
    const { length } = chunk;
    if (typeof chunk !== "string" && length > 0 && this._half) yield this.flush();
    for (let at = 0; at < length; at += SLICE) {
      if (typeof chunk === "string") yield this._encode(this._half + chunk.slice(at, at + SLICE));
      // An element is read, as optimised code in Node 20 can see the old length of a detached view.
      else if (chunk[length - 1] === undefined) {
        throw new TypeError("The input shrank or was transferred while it was hashed");
      } else yield length > SLICE ? chunk.subarray(at, Math.min(at + SLICE, length)) : chunk;
    }
  }

  /** The bytes of half a pair whose other half will not come. Mostly there are none. */
  flush(): Uint8Array {
    const half = this._half;
    this._half = "";
    return half ? encode(half) : new Uint8Array(0);
  }

  copy(): Slicer {
    return new Slicer(this._half);
  }

  private _encode(text: string): Uint8Array {
    this._half = isHighSurrogate(text, text.length - 1) ? text.slice(-1) : "";
    return encode(this._half ? text.slice(0, -1) : text);
  }
}
