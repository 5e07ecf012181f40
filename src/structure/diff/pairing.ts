// Pairs off the children of two containers, and gives those that differ one at a time. Memory grows
// with the children that differ or have moved.

import type { Outline, Span } from "./outline.js";
import { firstDifference } from "./texts.js";

/** The same place in both texts. One side may lack it. */
export type Pair = [path: string, before: Span | undefined, after: Span | undefined];

/** A run of equal bytes of at least this length is remembered. */
const LONG_RUN = 512;

export const hasAny = (a: Span, b: Span): boolean => a.start < a.end || b.start < b.end;

export class Pairing {
  /** The latest long run of equal bytes. Without it, each level would read all below it again. */
  private _run = { start: 0, end: 0, shift: 0 };

  constructor(
    readonly before: Outline,
    readonly after: Outline,
  ) {}

  /** Compares a span of `before` with one of `after`, as a Set's members: shorter first, then by bytes. */
  compare(a: Span, b: Span): number {
    const shift = b.start - a.start;
    if (b.end - a.end !== shift) return shift - (b.end - a.end);
    const at = this._agreeUntil(a, b);
    return at === a.end ? 0 : this.before.text.bytes[at] - this.after.text.bytes[at + shift];
  }

  /**
   * The items of two arrays that differ. With `pathOf`, the fields of two objects: those pair off in
   * the same way for as long as both have the same keys. It uses up both spans.
   */
  *inStep(a: Span, b: Span, path: string, pathOf?: (key: string) => string): Generator<Pair> {
    const { before, after } = this;
    for (let i = this._skipEqual(a, b); hasAny(a, b); i += 1 + this._skipEqual(a, b)) {
      const [x, y] = [before.childAt(a, a.start), after.childAt(b, b.start)];
      const differ = !x || !y || this.compare(x, y) !== 0;
      if (differ && pathOf) {
        const key = x && y && before.keyOf(x);
        if (!key || this.compare(key, after.keyOf(y))) return yield* this.byKey(a, b, pathOf);
        yield [pathOf(before.textOf(key)), before.valueIn(x), after.valueIn(y)];
      } else if (differ) yield [`${path}[${i}]`, x, y];
      a.start = (x ?? a).end + 1;
      b.start = (y ?? b).end + 1;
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

  /** The index in `before` up to which the two spans begin alike. */
  private _agreeUntil(a: Span, b: Span): number {
    const [shift, run] = [b.start - a.start, this._run];
    const end = Math.min(a.end, b.end - shift);
    const from = shift === run.shift && a.start >= run.start ? Math.max(a.start, run.end) : a.start;
    const at = firstDifference(this.before.text, this.after.text, Math.min(from, end), end, shift);
    if (at < end && at - from >= LONG_RUN) this._run = { start: a.start, end: at, shift };
    return at;
  }

  /** Moves two bodies past the children that they begin with alike, and counts those if more follow. */
  private _skipEqual(a: Span, b: Span): number {
    const [at, shift] = [this._agreeUntil(a, b), b.start - a.start];
    let count = 0;
    if (at === a.end && at + shift === b.end) a.start = at;
    for (let x = this.before.childAt(a, a.start); x && x.end < at; count++) {
      a.start = x.end + 1;
      x = this.before.childAt(a, a.start);
    }
    b.start = a.start + shift;
    return count;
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
    const [left, right] = [sortedKeys(this.before, a, xs), sortedKeys(this.after, b, ys)];
    const partners = new Map<number, number>();
    for (let i = 0, j = 0; i < left.length && j < right.length; ) {
      const order = this.compare(left[i], right[j]);
      if (order === 0) partners.set(left[i].start, right[j].start);
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    return partners;
  }
}

function sortedKeys(outline: Outline, body: Span, starts: number[]): Span[] {
  const own = new Pairing(outline, outline);
  const childAt = (start: number): Span => outline.childAt(body, start) as Span;
  const keys = starts.map((start) => outline.keyOf(childAt(start)));
  // Map keys with one text go by their values, so equal entries meet. Under keepOrder they may not.
  return keys.sort((a, b) => own.compare(a, b) || own.compare(childAt(a.start), childAt(b.start)));
}
