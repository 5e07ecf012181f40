// Finds the parts of a canonical text again, in time that grows only with its length.

import { BACKSLASH, QUOTE } from "../../util/text.js";

/** The text of one value, or of a `<key>:<value>`. */
export interface Span {
  start: number;
  end: number;
}

export interface Parts {
  /** The text before the children, such as `Set[` or `Named("Money",`. All of it for a leaf. */
  head: string;
  /** What lies between the brackets. */
  body: Span;
  /** What lies between the braces of `&{…}`. */
  extras: Span;
}

const isOpener = (code: number): boolean => code === 0x28 || code === 0x5b || code === 0x7b;
const isCloser = (code: number): boolean => code === 0x29 || code === 0x5d || code === 0x7d;

export class Outline {
  /** For each opening bracket or quote, the index just past its partner. */
  private readonly _ends: Int32Array;

  constructor(private readonly _text: string) {
    const text = _text;
    const ends = new Int32Array(text.length);
    const open: number[] = [];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        const start = at++;
        while (text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
        ends[start] = at + 1;
      } else if (isOpener(code)) open.push(at);
      else if (isCloser(code)) ends[open.pop() as number] = at + 1;
    }
    this._ends = ends;
  }

  textOf({ start, end }: Span): string {
    return this._text.slice(start, end);
  }

  /** Cuts a span at each `separator` that is outside brackets and strings. */
  split({ start, end }: Span, separator: string): Span[] {
    const spans: Span[] = [];
    for (let from = start; from < end; ) {
      const to = this._find(separator, from, end);
      spans.push({ start: from, end: to });
      from = to + 1;
    }
    return spans;
  }

  partsOf({ start, end }: Span): Parts {
    const text = this._text;
    const main = this._find("&", start, end);
    const opener = /^(\[|\{|Set\[|Map\{|Error\{|toJSON\(|Named\(|Tagged\()?/.exec(
      text.slice(start, start + 7),
    );
    let from = start + (opener?.[0].length ?? 0);
    if (from === start) from = main;
    // Past the name and its comma, or the tag and `){`.
    else if (opener?.[0] === "Named(") from = this._ends[from] + 1;
    else if (opener?.[0] === "Tagged(") from = this._ends[from] + 2;
    return {
      head: text.slice(start, from),
      body: { start: from, end: main - 1 },
      extras: { start: main + 2, end: end - 1 },
    };
  }

  private _find(separator: string, start: number, end: number): number {
    const code = separator.charCodeAt(0);
    let at = start;
    while (at < end && this._text.charCodeAt(at) !== code) at = this._ends[at] || at + 1;
    return at;
  }
}
