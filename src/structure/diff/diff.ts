// Compares two canonical texts part by part. Working on the texts, not the values, is what makes
// every option and type agree with `isEqual`.

import { failNumber } from "../../util/check.js";
import { keySegment } from "../../util/path.js";
import { checkUsage, type Usage } from "../../util/usage.js";
import {
  checkCanonicalOptions,
  FINGERPRINT_OPTIONS,
  type FingerprintOptions,
} from "../api/options.js";
import { MAX_STRING } from "../text/writer.js";
import { Outline, type Parts } from "./outline.js";
import { hasAny, type Pair, Pairing } from "./pairing.js";
import { areEqual, textsOf } from "./texts.js";

/** One place where two values differ. `before` and `after` are canonical texts. */
export type Difference =
  | { path: string; kind: "added"; before?: undefined; after: string }
  | { path: string; kind: "removed"; before: string; after?: undefined }
  | { path: string; kind: "changed"; before: string; after: string };

export type DiffOptions<T = Record<string, unknown>> = FingerprintOptions<T> & {
  /** Stops after this many differences. Without it, more than 1,000,000 are refused. */
  limit?: number;
};

const USAGE: Usage = { arity: 2, options: /* @__PURE__ */ FINGERPRINT_OPTIONS.concat("limit") };

/** A list of this many takes about 200 MB of heap. */
const MAX_UNLIMITED = 1_000_000;

function fieldSegment(label: string): string {
  return keySegment(
    label[0] === '"' ? JSON.parse(label) : Symbol.for(JSON.parse(label.slice(7, -1))),
  );
}

/** The children that differ, of two values with the same head. */
function* childrenOf(pairing: Pairing, path: string, a: Parts, b: Parts): Generator<Pair> {
  const field = (label: string): string => path + fieldSegment(label);
  const { opener } = a;
  if (opener === "[") yield* pairing.inStep(a.body, b.body, path);
  else if (opener === "toJSON(") yield [`${path}.toJSON()`, a.body, b.body];
  else if (opener === "Named(") yield [path, a.body, b.body];
  else if (opener === "Map{") yield* pairing.byKey(a.body, b.body, (key) => `${path}.get(${key})`);
  else if (opener === "Set[") yield* pairing.byKey(a.body, b.body, (key) => `${path}.has(${key})`);
  else yield* pairing.inStep(a.body, b.body, path, field);
  if (hasAny(a.extras, b.extras)) yield* pairing.inStep(a.extras, b.extras, path, field);
}

/** Up to `limit` differences, depth first, on a stack of its own. The two sides of every pair differ. */
function differences(pairing: Pairing, root: Pair, limit: number): Difference[] {
  const found: Difference[] = [];
  const stack: Iterator<Pair>[] = [];
  for (let pair: Pair | undefined = root; pair; ) {
    const [path, x, y] = pair as Pair;
    const [a, b] = [x && pairing.before.partsOf(x), y && pairing.after.partsOf(y)];
    const isAlike = a && b && pairing.compare(a.head, b.head) === 0;
    if (isAlike) stack.push(childrenOf(pairing, path, a, b));
    pair = isAlike ? stack[stack.length - 1].next().value : undefined;
    // If no child differs then their order does, which is a change of the whole.
    if (pair) continue;
    const [before, after] = [x && pairing.before.textOf(x), y && pairing.after.textOf(y)];
    if (!before) found.push({ path, kind: "added", after: after as string });
    else
      found.push(
        after ? { path, kind: "changed", before, after } : { path, kind: "removed", before },
      );
    while (!pair && stack.length > 0 && found.length < limit) {
      pair = stack[stack.length - 1].next().value;
      if (!pair) stack.pop();
    }
  }
  return found;
}

/** Where the canonical texts of `a` and `b` differ. Empty exactly when `isEqual(a, b)`. */
export function diff<T>(a: unknown, b: unknown, options?: DiffOptions<T>): Difference[] {
  checkUsage("diff", arguments, USAGE);
  const checked = checkCanonicalOptions(options, MAX_STRING);
  const limit = options?.limit ?? Infinity;
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0)) {
    failNumber("limit", "a positive integer", limit);
  }
  const texts = textsOf(a, b, checked);
  if (areEqual(texts)) return [];
  const pairing = new Pairing(new Outline(texts[0]), new Outline(texts[1]));
  const [x, y] = texts.map(({ bytes }) => ({ start: 0, end: bytes.length }));
  const found = differences(pairing, ["$", x, y], limit === Infinity ? MAX_UNLIMITED + 1 : limit);
  if (limit !== Infinity || found.length <= MAX_UNLIMITED) return found;
  throw new RangeError(
    `The values differ in more than ${MAX_UNLIMITED} places. Pass the option limit to get the first ones.`,
  );
}
