// The content of a JSON string as UTF-8, escaped as RFC 8785 says, and lone surrogates as well. A
// writer may use 6 bytes for each code unit and 4 more, and returns the offset at which it ended.

import { toView } from "../../util/bytes.js";
import { hexDigit } from "../../util/hex.js";
import { BACKSLASH, bytesBefore, findEscapes, QUOTE } from "../../util/text.js";
import { encodeInto } from "../../util/utf8.js";

/** Long strings and binary data are written this much at a time. */
export const PART = 16_384;

/** Up to this length, checking and copying a string in one loop beats calls into the engine. */
export const MAX_LOOPED = 96;

/** What follows the backslash for each code up to 14. From there on, it is `u`. */
const LETTERS = "uuuuuuuubtnufru";

function writeEscape(unit: number, view: DataView, at: number): number {
  const isLiteral = unit === QUOTE || unit === BACKSLASH;
  const letter = isLiteral ? unit : unit === 0x0a ? 0x6e : LETTERS.charCodeAt(Math.min(unit, 14));
  view.setUint16(at, (BACKSLASH << 8) | letter);
  if (letter !== 0x75) return at + 2;
  for (let i = 0; i < 4; i++) view.setUint8(at + 2 + i, hexDigit(unit >> (12 - 4 * i)));
  return at + 6;
}

/** Gives each of the three lowest groups of six bits a byte of its own. */
const spread = (bits: number): number =>
  ((bits << 4) & 0x3f0000) | ((bits << 2) & 0x3f00) | (bits & 0x3f);

const isLowSurrogate = (text: string, i: number): boolean =>
  i < text.length && text.charCodeAt(i) >> 10 === 0xdc00 >> 10;

/** For short text, which is done before a call into the engine would have begun. */
function writeByCharacter(text: string, view: DataView, at: number): number {
  for (let i = 0; i < text.length; i++) {
    // Not codePointAt: in V8's Maglev tier, it reads past the end of a slice into its parent.
    const unit = text.charCodeAt(i);
    const isPlain = unit >= 0x20 && unit !== QUOTE && unit !== BACKSLASH;
    // In UTF-8 the first byte says how many follow it, and each of those holds six bits.
    if (unit < 0x80 && isPlain) view.setUint8(at++, unit);
    else if (isPlain && unit >> 11 !== 0xd800 >> 11) {
      if (unit < 0x800) view.setUint16(at, 0xc080 | spread(unit));
      else view.setInt32(at, (0xe08080 | spread(unit)) << 8);
      at += unit < 0x800 ? 2 : 3;
    } else if (unit >> 10 === 0xd800 >> 10 && isLowSurrogate(text, i + 1)) {
      const point = 0x10000 + ((unit & 0x3ff) << 10) + (text.charCodeAt(++i) & 0x3ff);
      view.setInt32(at, 0xf0808080 | ((point >> 18) << 24) | spread(point));
      at += 4;
    } else at = writeEscape(unit, view, at);
  }
  return at;
}

let encoded: Uint8Array | undefined;
let encodedView: DataView | undefined;

/** For text of up to `PART` units. The engine encodes it, and it is copied four bytes at a time. */
function writeByWord(text: string, view: DataView, at: number): number {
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
    const plainBytes = bytesBefore(escapes);
    at += plainBytes;
    i += plainBytes;
    if (i === length) return at;
    at = writeEscape(source.getUint8(i++), view, at);
  }
}

export const writeContent = (text: string, view: DataView, at: number): number =>
  text.length > MAX_LOOPED ? writeByWord(text, view, at) : writeByCharacter(text, view, at);
