import { BACKSLASH, QUOTE } from "./text.js";

/**
 * Writes the JSON of a string of printable ASCII that needs no escape, in `text.length + 2` bytes.
 * False for any other string. For a short one this beats JSON.stringify and an encoder.
 */
export function writePlainJson(text: string, view: DataView, offset: number): boolean {
  const count = text.length;
  const start = offset + 1;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    // Four tests at once: a subtraction sets the top bit of each byte that it takes below zero,
    // which finds control characters, and then quotes and backslashes once the xor zeroes them.
    const special =
      (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
    if ((a | b | c | d) > 0x7f || (special & 0x80808080) !== 0) return false;
    view.setInt32(start + i, word, true);
  }
  for (; i < count; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x20 || unit > 0x7f || unit === QUOTE || unit === BACKSLASH) return false;
    view.setUint8(start + i, unit);
  }
  view.setUint8(offset, QUOTE);
  view.setUint8(start + count, QUOTE);
  return true;
}
