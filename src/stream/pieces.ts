import type { Chunk } from "../util/bytes.js";
import { isHighSurrogate } from "../util/text.js";
import { encode } from "../util/utf8.js";
import { Pace } from "./pace.js";
import { type Task, throwIfAborted } from "./task.js";

/** The most bytes, or code units, handled between two looks at the clock and the signal. */
export const PIECE = 65_536;

/** Cuts chunks of text or bytes into small pieces of bytes, with pauses for the event loop. */
export class Pieces {
  /** How many bytes have been handed on. */
  done = 0;
  /** The first half of a surrogate pair, waiting for the second. */
  private _half = "";
  private readonly _pace = new Pace();

  constructor(
    private readonly _task: Task,
    private readonly _take?: (bytes: Uint8Array, done: number) => void,
  ) {}

  async write(chunk: Chunk): Promise<void> {
    const { length } = chunk;
    let at = 0;
    do {
      throwIfAborted(this._task);
      const before = this.done;
      if (typeof chunk === "string") this._writeText(this._half + chunk.slice(at, at + PIECE));
      else if (length > 0) {
        if (chunk.length < length) throw new TypeError("The input shrank while it was hashed");
        this.flush();
        this._emit(length > PIECE ? chunk.subarray(at, Math.min(at + PIECE, length)) : chunk);
      }
      at += PIECE;
      if (this._pace.isDue(this.done - before)) await this._pace.rest();
    } while (at < length);
    throwIfAborted(this._task);
  }

  /** Hands on half a pair whose other half will not come. */
  flush(): void {
    if (this._half) this._emit(encode(this._half));
    this._half = "";
  }

  private _writeText(text: string): void {
    this._half = isHighSurrogate(text, text.length - 1) ? text.slice(-1) : "";
    this._emit(encode(this._half ? text.slice(0, -1) : text));
  }

  private _emit(bytes: Uint8Array): void {
    this.done += bytes.length;
    if (bytes.length > 0) this._take?.(bytes, this.done);
  }
}
