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

let encoder: TextEncoder | undefined;

/** The UTF-8 bytes of `text` in a new buffer. A lone surrogate becomes U+FFFD. */
export function encode(text: string): Uint8Array<ArrayBuffer> {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** Writes `text` as UTF-8 and returns the byte count. `target` needs 3 bytes per code unit. */
export function encodeInto(text: string, target: Uint8Array): number {
  const { length } = text;
  // For short ASCII a loop is done before a call into the engine would have begun.
  if (length <= 24) {
    let seen = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit;
      target[i] = unit;
    }
    if (seen < 0x80) return length;
  }
  encoder ??= new TextEncoder();
  // Some React Native engines have encode() only.
  if (encoder.encodeInto) return encoder.encodeInto(text, target).written;
  const bytes = encoder.encode(text);
  target.set(bytes);
  return bytes.length;
}

/** The character code of the hex digit for the low four bits of `value`. */
export function hexDigit(value: number): number {
  const nibble = value & 15;
  // Without a branch, which digests would mispredict half of the time.
  return nibble + 48 + (((9 - nibble) >> 31) & 39);
}

/** Eight hex digits. Several times faster than toString(16) and padStart. */
export function hex32(value: number): string {
  return String.fromCharCode(
    hexDigit(value >> 28),
    hexDigit(value >> 24),
    hexDigit(value >> 20),
    hexDigit(value >> 16),
    hexDigit(value >> 12),
    hexDigit(value >> 8),
    hexDigit(value >> 4),
    hexDigit(value),
  );
}
