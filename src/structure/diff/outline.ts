// Finds the parts of a canonical text again, in time that grows only with its length. The text
// stays in UTF-8, off the engine's heap, and what is decoded from it does not keep it alive.

import { decode } from "../../util/decode.js";
import { bytesBefore, findEscapes, QUOTE } from "../../util/text.js";
import { COLON, COMMA } from "../text/writer.js";
import type { Text } from "./texts.js";

/** The text of one value, or of a `<key>:<value>`. */
export interface Span {
  start: number;
  end: number;
}

export interface Parts {
  /** Such as `Set[` or `Named(`. Empty for a leaf. */
  opener: string;
  /** The text before the children, such as `Set[` or `Named("Money",`. All of it for a leaf. */
  head: Span;
  /** What lies between the brackets. */
  body: Span;
  /** What lies between the braces of `&{…}`. */
  extras: Span;
}

const AMPERSAND = 0x26;
const OPENERS = ["[", "{", "Set[", "Map{", "Error{", "toJSON(", "Named(", "Tagged("];

const isOpener = (code: number): boolean => code === 0x28 || code === 0x5b || code === 0x7b;
const isCloser = (code: number): boolean => code === 0x29 || code === 0x5d || code === 0x7d;

/** The index of the quote that ends the string which opens at `start`. */
function endOfString(view: DataView, start: number): number {
  for (let at = start + 1; ; ) {
    // The writer leaves room past the text for a whole word.
    const escapes = findEscapes(view.getInt32(at, true));
    at += escapes === 0 ? 4 : bytesBefore(escapes);
    if (escapes !== 0 && view.getUint8(at) === QUOTE) return at;
    if (escapes !== 0) at += 2;
  }
}

export class Outline {
  /** For each opening bracket or quote, the index just past its partner. */
  private readonly _ends: Int32Array | number[];

  constructor(readonly text: Text) {
    const { bytes, view } = text;
    // A typed array takes longer to allocate than a short text takes to outline.
    const ends = bytes.length < 1024 ? new Array(bytes.length) : new Int32Array(bytes.length);
    const open: number[] = [];
    for (let at = 0; at < bytes.length; at++) {
      const code = bytes[at];
      // Digits and separators, which are most of what lies outside strings.
      if (code > 0x29 && code < 0x5b) continue;
      if (code === QUOTE) {
        ends[at] = endOfString(view, at) + 1;
        at = ends[at] - 1;
      } else if (isOpener(code)) open.push(at);
      else if (isCloser(code)) ends[open.pop() as number] = at + 1;
    }
    this._ends = ends;
  }

  textOf({ start, end }: Span): string {
    return decode(this.text.bytes.subarray(start, end));
  }

  /** The child of `body` that begins at `start`. Undefined past the last. */
  childAt(body: Span, start: number): Span | undefined {
    return start < body.end ? { start, end: this._find(COMMA, start, body.end) } : undefined;
  }

  /** The key of a `<key>:<value>`. A Set's member is its own key. */
  keyOf({ start, end }: Span): Span {
    return { start, end: this._find(COLON, start, end) };
  }

  /** The value of a `<key>:<value>`. A Set's member is its own value. */
  valueIn(child: Span): Span {
    const { end } = this.keyOf(child);
    return end < child.end ? { start: end + 1, end: child.end } : child;
  }

  partsOf({ start, end }: Span): Parts {
    const main = this._find(AMPERSAND, start, end);
    const opener = OPENERS.find((text) => this._startsWith(text, start)) ?? "";
    let from = opener ? start + opener.length : main;
    // Past the name and its comma, or the tag and `){`.
    if (opener === "Named(") from = this._ends[from] + 1;
    else if (opener === "Tagged(") from = this._ends[from] + 2;
    return {
      opener,
      head: { start, end: from },
      body: { start: from, end: main - 1 },
      extras: { start: main + 2, end: end - 1 },
    };
  }

  private _startsWith(text: string, start: number): boolean {
    let i = 0;
    while (i < text.length && this.text.bytes[start + i] === text.charCodeAt(i)) i++;
    return i === text.length;
  }

  /** The first `code` that is outside brackets and strings, or `end`. */
  private _find(code: number, start: number, end: number): number {
    let at = start;
    while (at < end && this.text.bytes[at] !== code) at = this._ends[at] || at + 1;
    return at;
  }
}
