import { nextTask } from "#platform/runtime";
import { encode, toChunk } from "../util/bytes.js";
import { isHighSurrogate } from "../util/text.js";
import type { Source } from "./source.js";

/** The most bytes, or code units, handled between two looks at the clock and the signal. */
export const PIECE = 65_536;

// The event loop gets a turn after either. Some runtimes stop the clock while code runs.
const MAX_BUSY_MS = 8;
const MAX_BUSY_BYTES = 0x40_0000;

export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw signal.reason;
}

/** Hands all of `source` to `take` in small pieces of bytes, and returns their count. */
export async function pump(
  source: Source,
  signal: AbortSignal | undefined,
  take?: (bytes: Uint8Array, done: number) => void,
): Promise<number> {
  let done = 0;
  let restedAt = Date.now();
  let doneAtRest = 0;
  /** The first half of a surrogate pair, waiting for the second. */
  let half = "";

  const emit = (bytes: Uint8Array): void => {
    done += bytes.length;
    if (bytes.length > 0) take?.(bytes, done);
  };
  const flush = (): void => {
    if (half) emit(encode(half));
    half = "";
  };

  for (let read = await source.next(); !read.done; read = await source.next()) {
    const chunk = toChunk(read.value, "Each chunk");
    const { length } = chunk;
    let at = 0;
    do {
      throwIfAborted(signal);
      if (typeof chunk === "string") {
        const text = half + chunk.slice(at, at + PIECE);
        half = isHighSurrogate(text, text.length - 1) ? text.slice(-1) : "";
        emit(encode(half ? text.slice(0, -1) : text));
      } else if (length > 0) {
        if (chunk.length < length) throw new TypeError("The input shrank while it was hashed");
        flush();
        emit(length > PIECE ? chunk.subarray(at, Math.min(at + PIECE, length)) : chunk);
      }
      at += PIECE;
      if (done - doneAtRest >= MAX_BUSY_BYTES || Date.now() - restedAt >= MAX_BUSY_MS) {
        await nextTask();
        restedAt = Date.now();
        doneAtRest = done;
      }
    } while (at < length);
    throwIfAborted(signal);
  }
  throwIfAborted(signal);
  flush();
  return done;
}
