// The content of a JSON string as UTF-8, escaped as RFC 8785 says, and lone surrogates as well. A
// writer may use 6 bytes for each code unit and 4 more, and returns the offset at which it ended.

import { toView } from "../../util/bytes.js";
import { hexDigit } from "../../util/hex.js";
import { BACKSLASH, findEscapes, QUOTE } from "../../util/text.js";
import { encodeInto } from "../../util/utf8.js";

/** Long strings and binary data are written this much at a time. */
export const PART = 16_384;

/** What follows the backslash for each code up to 14. From there on, it is `u`. */
const LETTERS = "uuuuuuuubtnufru";

function writeEscape(unit: number, view: DataView, at: number): number {
  const isLiteral = unit === QUOTE || unit === BACKSLASH;
  const letter = isLiteral ? unit : LETTERS.charCodeAt(Math.min(unit, 14));
  view.setUint8(at++, BACKSLASH);
  view.setUint8(at++, letter);
  if (letter !== LETTERS.charCodeAt(0)) return at;
  for (let shift = 12; shift >= 0; shift -= 4) view.setUint8(at++, hexDigit(unit >> shift));
  return at;
}

/** For short text, which is done before a call into the engine would have begun. */
export function writeByCharacter(text: string, view: DataView, at: number): number {
  for (let i = 0; i < text.length; i++) {
    // Not codePointAt: in V8's Maglev tier, it reads past the end of a slice into its parent.
    let point = text.charCodeAt(i);
    if (point >> 10 === 0xd800 >> 10 && i + 1 < text.length) {
      const low = text.charCodeAt(i + 1);
      if (low >> 10 === 0xdc00 >> 10) point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
    }
    if (point < 0x20 || point === QUOTE || point === BACKSLASH || point >> 11 === 0xd800 >> 11) {
      at = writeEscape(point, view, at);
    } else if (point < 0x80) view.setUint8(at++, point);
    else {
      // The first byte says how many follow it, and each of those holds six bits.
      let rest = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      if (rest === 3) i++;
      view.setUint8(at++, (0xff80 >> rest) | (point >> (6 * rest)));
      while (rest-- > 0) view.setUint8(at++, 0x80 | ((point >> (6 * rest)) & 0x3f));
    }
  }
  return at;
}

let encoded: Uint8Array | undefined;
let encodedView: DataView | undefined;

/** For text of up to `PART` units. The engine encodes it, and it is copied four bytes at a time. */
export function writeByWord(text: string, view: DataView, at: number): number {
  encoded ??= new Uint8Array(3 * PART + 4);
  encodedView ??= toView(encoded);
  const source = encodedView;
  const length = encodeInto(text, encoded);
  // The encoder makes U+FFFD of a lone surrogate, so text that may hold one goes the other way.
  const isSafe = length === text.length || (text as { isWellFormed?(): boolean }).isWellFormed?.();
  if (!isSafe) return writeByCharacter(text, view, at);
  // A zero needs an escape, so it ends the inner loop.
  source.setUint8(length, 0);
  for (let i = 0; ; ) {
    let escapes = 0;
    for (; ; i += 4, at += 4) {
      const word = source.getInt32(i, true);
      view.setInt32(at, word, true);
      escapes = findEscapes(word);
      if (escapes !== 0) break;
    }
    const plainBytes = (31 - Math.clz32(escapes & -escapes)) >> 3;
    at += plainBytes;
    i += plainBytes;
    if (i === length) return at;
    at = writeEscape(source.getUint8(i++), view, at);
  }
}
