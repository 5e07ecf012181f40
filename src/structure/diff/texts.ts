// The canonical texts of two values, which `isEqual` and `diff` compare without decoding them.

import { withoutSpare } from "../text/writer.js";
import type { WalkOptions } from "../walk/walk.js";
import { Walker } from "../walk/walker.js";

/** A text in UTF-8. The view begins where the bytes do. */
export interface Text {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

function textOf(value: unknown, options: WalkOptions): Text {
  const walker = new Walker(options);
  return { bytes: walker.run(value), view: walker.out.view };
}

/** They are valid until the next Walker is made. */
export function textsOf(a: unknown, b: unknown, options: WalkOptions): [Text, Text] {
  return [textOf(a, options), withoutSpare(() => textOf(b, options))];
}

/** The first index from `start` to `end` at which `a` differs from `b`, read `shift` further on. */
export function firstDifference(a: Text, b: Text, start: number, end: number, shift = 0): number {
  const [x, y] = [a.view, b.view];
  let at = start;
  while (at + 4 <= end && x.getInt32(at, true) === y.getInt32(at + shift, true)) at += 4;
  while (at < end && x.getUint8(at) === y.getUint8(at + shift)) at++;
  return at;
}

export function areEqual([a, b]: [Text, Text]): boolean {
  const { length } = a.bytes;
  return length === b.bytes.length && firstDifference(a, b, 0, length) === length;
}
