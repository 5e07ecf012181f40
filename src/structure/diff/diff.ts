// Compares two canonical texts part by part. Working on the texts, not the values, is what makes
// every option and type agree with `isEqual`.

import { toCanonicalText } from "../api/canonical.js";
import { type CanonicalOptions, checkOptions } from "../api/options.js";
import { keySegment } from "../walk/path.js";
import { Outline, type Span } from "./outline.js";

/** One place where two values differ. `before` and `after` are canonical texts. */
export type Difference =
  | { path: string; kind: "added"; before?: undefined; after: string }
  | { path: string; kind: "removed"; before: string; after?: undefined }
  | { path: string; kind: "changed"; before: string; after: string };

/** The same place in both texts. One side may lack it. */
type Pair = [path: string, before: Span | undefined, after: Span | undefined];

/** Parts of up to this length are always compared whole before they are opened. */
const SHORT = 512;

function fieldSegment(label: string): string {
  return keySegment(
    label[0] === '"' ? JSON.parse(label) : Symbol.for(JSON.parse(label.slice(7, -1))),
  );
}

function addTo(groups: Map<string, Span[]>, text: string, span: Span): void {
  const group = groups.get(text);
  if (group) group.push(span);
  else groups.set(text, [span]);
}

/** The values in a body by the text of their keys. A Set's member is its own key. */
function byKey(outline: Outline, body: Span): Map<string, Span[]> {
  const groups = new Map<string, Span[]>();
  for (const child of outline.split(body, ",")) {
    const [key, value = key] = outline.split(child, ":");
    addTo(groups, outline.textOf(key), value);
  }
  return groups;
}

class Comparison {
  readonly found: Difference[] = [];

  constructor(
    private readonly _before: Outline,
    private readonly _after: Outline,
    /** How much longer text may still be compared in vain. Else each level would read all below it. */
    private _allowance: number,
  ) {}

  /** Records the pair if it differs as a whole. Otherwise returns its children that may differ. */
  compare([path, before, after]: Pair): Pair[] {
    const [a, b] = [before && this._before.partsOf(before), after && this._after.partsOf(after)];
    if (!a || !b || a.head !== b.head) {
      this.found.push({
        path,
        kind: a && b ? "changed" : a ? "removed" : "added",
        ...(before && { before: this._before.textOf(before) }),
        ...(after && { after: this._after.textOf(after) }),
      } as Difference);
      return [];
    }
    const field = (label: string): string => path + fieldSegment(label);
    return this._pairBodies(path, a.head, a.body, b.body, field).concat(
      this._pairByKey(a.extras, b.extras, field),
    );
  }

  private _pairBodies(
    path: string,
    head: string,
    a: Span,
    b: Span,
    field: (label: string) => string,
  ): Pair[] {
    if (head === "[") return this._pairItems(path, a, b);
    if (head === "toJSON(") return [[`${path}.toJSON()`, a, b]];
    if (head.startsWith("Named(")) return [[path, a, b]];
    if (head === "Map{") return this._pairByKey(a, b, (key) => `${path}.get(${key})`);
    if (head !== "Set[") return this._pairByKey(a, b, field);
    // A member on both sides has one text.
    return this._pairByKey(a, b, (member) => `${path}.has(${member})`).filter(
      ([, x, y]) => !x || !y,
    );
  }

  private _pairItems(path: string, a: Span, b: Span): Pair[] {
    const [before, after] = [this._before.split(a, ","), this._after.split(b, ",")];
    const pairs: Pair[] = [];
    for (let i = 0; i < before.length || i < after.length; i++) {
      if (!this._isSame(before[i], after[i])) pairs.push([`${path}[${i}]`, before[i], after[i]]);
    }
    return pairs;
  }

  private _pairByKey(a: Span, b: Span, pathOf: (key: string) => string): Pair[] {
    const [before, after] = [byKey(this._before, a), byKey(this._after, b)];
    for (const key of after.keys()) if (!before.has(key)) before.set(key, []);
    const pairs: Pair[] = [];
    for (const [key, all] of before) {
      const [xs, ys] = this._withoutShared(all, after.get(key) ?? []);
      for (let i = 0; i < xs.length || i < ys.length; i++) {
        if (!this._isSame(xs[i], ys[i])) pairs.push([pathOf(key), xs[i], ys[i]]);
      }
    }
    return pairs;
  }

  /** Several keys of a Map may have one text. Their values pair off by text first. */
  private _withoutShared(xs: Span[], ys: Span[]): [Span[], Span[]] {
    if (xs.length < 2 && ys.length < 2) return [xs, ys];
    const waiting = new Map<string, Span[]>();
    for (const y of ys) addTo(waiting, this._after.textOf(y), y);
    const left = xs.filter((x) => !waiting.get(this._before.textOf(x))?.pop());
    return [left, Array.from(waiting.values()).flat()];
  }

  /** False if they differ, or if finding out would cost too much. */
  private _isSame(a: Span | undefined, b: Span | undefined): boolean {
    if (!a || !b) return false;
    const length = a.end - a.start;
    if (length !== b.end - b.start || (length > SHORT && this._allowance < 0)) return false;
    if (this._before.textOf(a) === this._after.textOf(b)) return true;
    this._allowance -= length;
    return false;
  }
}

/** Where the canonical texts of `a` and `b` differ. Empty exactly when `isEqual(a, b)`. */
export function diff<T>(a: unknown, b: unknown, options?: CanonicalOptions<T>): Difference[] {
  const checked = checkOptions(options);
  const [before, after] = [toCanonicalText(a, checked), toCanonicalText(b, checked)];
  if (before === after) return [];
  const comparison = new Comparison(new Outline(before), new Outline(after), 16 * before.length);
  const todo: Pair[] = [["$", { start: 0, end: before.length }, { start: 0, end: after.length }]];
  for (let pair = todo.pop(); pair; pair = todo.pop()) {
    for (const child of comparison.compare(pair).reverse()) todo.push(child);
  }
  return comparison.found;
}
