// Pairs off the children of two containers, and gives those that differ one at a time. Memory grows
// with the children that differ or have moved.

import type { Outline, Span } from "./outline.js";

/** The same place in both texts. One side may lack it. */
export type Pair = [path: string, before: Span | undefined, after: Span | undefined];

/** A run of equal bytes of at least this length is remembered. */
const LONG_RUN = 512;

/** The order of a Set's members: shorter first, then by bytes. */
function compareSpans(x: Uint8Array, a: Span, y: Uint8Array, b: Span): number {
  let difference = a.end - a.start - (b.end - b.start);
  for (let i = a.start, j = b.start; difference === 0 && i < a.end; ) difference = x[i++] - y[j++];
  return difference;
}

export class Pairing {
  /** The latest long run of equal bytes. Without it, each level would read all below it again. */
  private _run = { start: 0, end: 0, shift: 0 };

  constructor(
    readonly before: Outline,
    readonly after: Outline,
  ) {}

  /** Compares a span of `before` with one of `after`, in the order of a Set's members. */
  compare(a: Span, b: Span): number {
    const shift = b.start - a.start;
    if (b.end - a.end !== shift) return shift - (b.end - a.end);
    const [x, y, run] = [this.before.bytes, this.after.bytes, this._run];
    const from = shift === run.shift && a.start >= run.start ? Math.max(a.start, run.end) : a.start;
    let at = from;
    while (at < a.end && x[at] === y[at + shift]) at++;
    if (at >= a.end) return 0;
    if (at - from >= LONG_RUN) this._run = { start: a.start, end: at, shift };
    return x[at] - y[at + shift];
  }

  /** The items of two arrays that differ. */
  *byIndex(path: string, a: Span, b: Span): Generator<Pair> {
    let [x, y] = [this.before.childAt(a, a.start), this.after.childAt(b, b.start)];
    for (let i = 0; x || y; i++) {
      if (!x || !y || this.compare(x, y) !== 0) yield [`${path}[${i}]`, x, y];
      x &&= this.before.childAt(a, x.end + 1);
      y &&= this.after.childAt(b, y.end + 1);
    }
  }

  /** The values that differ under one key: those of `a` in its order, then those only in `b`. */
  *byKey(a: Span, b: Span, pathOf: (key: string) => string): Generator<Pair> {
    const { before, after } = this;
    const [xs, ys] = this._withoutEqual(a, b);
    const partners = this._matchKeys(a, xs, b, ys);
    for (const start of xs) {
      const x = before.childAt(a, start) as Span;
      const y = after.childAt(b, partners.get(start) ?? b.end);
      if (y && this.compare(x, y) === 0) continue;
      yield [pathOf(before.textOf(before.keyOf(x))), before.valueIn(x), y && after.valueIn(y)];
    }
    const matched = new Set(partners.values());
    for (const start of ys) {
      if (matched.has(start)) continue;
      const y = after.childAt(b, start) as Span;
      yield [pathOf(after.textOf(after.keyOf(y))), undefined, after.valueIn(y)];
    }
  }

  /**
   * The starts of the children that are left when equal ones cancel. This finds all of those in
   * Sets and Maps that are sorted by their children's text, and some of those in other objects.
   */
  private _withoutEqual(a: Span, b: Span): [number[], number[]] {
    const [xs, ys]: number[][] = [[], []];
    let [x, y] = [this.before.childAt(a, a.start), this.after.childAt(b, b.start)];
    while (x || y) {
      const order = x && y ? this.compare(x, y) : x ? -1 : 1;
      if (x && order <= 0) {
        if (order < 0) xs.push(x.start);
        x = this.before.childAt(a, x.end + 1);
      }
      if (y && order >= 0) {
        if (order > 0) ys.push(y.start);
        y = this.after.childAt(b, y.end + 1);
      }
    }
    return [xs, ys];
  }

  /** For each child in `xs` whose key is also in `ys`, the start of its partner there. */
  private _matchKeys(a: Span, xs: number[], b: Span, ys: number[]): Map<number, number> {
    const { before, after } = this;
    const [left, right] = [sortedKeys(before, a, xs), sortedKeys(after, b, ys)];
    const partners = new Map<number, number>();
    for (let i = 0, j = 0; i < left.length && j < right.length; ) {
      const order = compareSpans(before.bytes, left[i], after.bytes, right[j]);
      if (order === 0) partners.set(left[i].start, right[j].start);
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    return partners;
  }
}

function sortedKeys(outline: Outline, body: Span, starts: number[]): Span[] {
  const { bytes } = outline;
  const childAt = (start: number): Span => outline.childAt(body, start) as Span;
  const compare = (a: Span, b: Span): number => compareSpans(bytes, a, bytes, b);
  const keys = starts.map((start) => outline.keyOf(childAt(start)));
  // Map keys with one text go by their values, so equal entries meet. Under keepOrder they may not.
  return keys.sort((a, b) => compare(a, b) || compare(childAt(a.start), childAt(b.start)));
}
