import { types } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyText, list } from "../support/data.js";
import { canonical, createCanonical, fingerprint } from "../support/lenient.js";
import { ofText } from "../support/oracles.js";
import { ALIKE, APART } from "./pairs.js";
import { plain } from "./plain.js";

it.each(ALIKE)("ignores: %s", (_, ...values) => {
  const texts = values.map((value) => canonical(value));
  expect(texts).toEqual(texts.map(() => texts[0]));
});

it("gives different values different texts, alone and nested", () => {
  const values = [...APART, ...ALIKE.map((row) => row[1])];
  for (const wrap of [(v) => v, (v) => [v], (v) => new Set([v]), (v) => new Map([[v, v]])]) {
    const texts = values.map((value) => canonical(wrap(value)));
    expect(texts.filter((text, i) => texts.indexOf(text) !== i)).toEqual([]);
  }
});

it("sees a mutation between two calls", () => {
  const value = { list: [1], set: new Set() };
  expect(canonical(value)).toBe('{"list":[1],"set":Set[]}');
  value.list.push(2);
  value.set.add(3);
  expect(canonical(value)).toBe('{"list":[1,2],"set":Set[3]}');
});

const treeOf = (leaf, maxDepth = 4, maxLength = 4) =>
  fc.letrec((tie) => {
    const children = fc.array(tie("value"), { maxLength });
    const entries = fc.array(fc.tuple(tie("value"), tie("value")), { maxLength });
    return {
      value: fc.oneof(
        { maxDepth, depthSize: "large" },
        leaf,
        children,
        children.map((members) => new Set(members)),
        entries.map((pairs) => new Map(pairs)),
        fc.dictionary(anyText(2), tie("value"), { maxKeys: maxLength }),
      ),
    };
  }).value;

const values = treeOf(
  fc.oneof(
    ...[
      anyText(8),
      fc.double(),
      fc.integer(),
      fc.bigInt(),
      fc.date(),
      fc.uint8Array(),
      fc.int32Array(),
    ],
    fc.constantFrom(null, undefined, true, false),
  ),
);

/** A deep copy with every key, entry and member in another order. */
function shuffled(value, next) {
  const copy = (child) => shuffled(child, next);
  const mix = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Set) return new Set(mix([...value]).map(copy));
  if (value instanceof Map) return new Map(mix([...value]).map(copy));
  if (types.isDate(value) || types.isTypedArray(value)) return structuredClone(value);
  return Object.fromEntries(mix(Object.entries(value)).map(copy));
}

/** Structural equality by direct comparison, with no text involved. */
function same(a, b) {
  if (typeof a !== "object" || !a || typeof b !== "object" || !b) return a === b || Object.is(a, b);
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (types.isDate(a)) return Object.is(+a, +b);
  if (Array.isArray(a) || types.isTypedArray(a))
    return a.length === b.length && a.every((x, i) => same(x, b[i]));
  const parts = (v) =>
    v[Symbol.iterator] ? [...v] : Object.entries(v).filter(([, x]) => x !== undefined);
  const count = (v, part) => parts(v).filter((other) => same(part, other)).length;
  return [...parts(a), ...parts(b)].every((part) => count(a, part) === count(b, part));
}

describe("properties", () => {
  it("shuffling and cloning never change the text", () => {
    fc.assert(
      fc.property(values, fc.infiniteStream(fc.nat()), (value, random) => {
        const text = canonical(value);
        expect(canonical(shuffled(value, () => random.next().value))).toBe(text);
        expect(canonical(structuredClone(value))).toBe(text);
      }),
    );
  });

  it("an identity replacer never changes the text", () => {
    const replaced = createCanonical({ replacer: (_, value) => value });
    fc.assert(fc.property(values, (value) => replaced(value) === canonical(value)));
  });

  it("values share a text only if they are equal", () => {
    // Few leaves, which look like one another's text, so that near misses are common.
    const close = treeOf(
      fc.constantFrom(1, "1", 1n, "", ",", '"', "1,1", "[]", null, undefined),
      2,
      2,
    );
    const firstWith = new Map();
    fc.assert(
      fc.property(close, (value) => {
        const text = canonical(value);
        if (!firstWith.has(text)) firstWith.set(text, value);
        return same(value, firstWith.get(text));
      }),
      { numRuns: 5000 },
    );
  });
});

describe("the tuned writer equals a plain recursion", () => {
  const agrees = (value) => {
    const text = plain(value);
    return canonical(value) === text && fingerprint(value) === ofText("SHA-256", text);
  };

  it("on any tree", () => {
    fc.assert(fc.property(values, agrees), { numRuns: 500 });
  });

  it("on nested Sets and Maps so large that their moves are put off", () => {
    const sizes = fc.oneof(fc.nat(20), fc.nat(3000), fc.nat(40_000));
    const leaf = fc.tuple(fc.constantFrom("a", "b", "é"), sizes).map(([unit, n]) => unit.repeat(n));
    fc.assert(fc.property(treeOf(leaf), agrees));
    const levels = fc.array(fc.tuple(fc.array(leaf, { maxLength: 2 }), fc.nat(2)), {
      maxLength: 8,
    });
    const chain = levels.map((rows) =>
      rows.reduce(
        (inner, [others, at]) => new Set(others.toSpliced(at, 0, inner)),
        "x".repeat(5000),
      ),
    );
    fc.assert(fc.property(fc.array(chain, { maxLength: 4 }), (chains) => agrees(new Set(chains))));
  });

  it("on Sets so deep that their moves are made early", () => {
    const deep = list(300, String).reduce(
      (inner, i) => new Set([inner, i, `x${i}`]),
      "x".repeat(4100),
    );
    expect(agrees(new Set([[deep, deep], deep, 1]))).toBe(true);
  });

  it("on shared parts whose fields are left out", () => {
    const sparse = (id) => ({ ...Object.fromEntries(list(600, (i) => [`k${i}`, undefined])), id });
    const parts = list(3, sparse);
    expect(agrees(list(600, (i) => parts[i % 3]))).toBe(true);
  });

  it("on any graph, with cycles and shared parts", () => {
    const node = fc.tuple(fc.nat(3), fc.array(fc.nat(), { maxLength: 3 }));
    fc.assert(
      fc.property(fc.array(node, { minLength: 1, maxLength: 6 }), (rows) => {
        const nodes = rows.map(([kind]) => [[], {}, new Set(), new Map()][kind]);
        for (const [i, [kind, edges]] of rows.entries()) {
          for (const [j, edge] of edges.entries()) {
            const target = nodes[edge % nodes.length];
            if (kind < 2) nodes[i][j] = target;
            else if (kind === 2) nodes[i].add(target);
            else nodes[i].set(target, j);
          }
        }
        return agrees(nodes[0]);
      }),
    );
  });

  it("on shared parts that it copies, with and without a cycle in them", () => {
    const root = [];
    const part = (extra) => ({ set: new Set(list(100, (i) => `m${(i * 37) % 100}`)), extra });
    const [free, tied] = [part(1), part(root)];
    root.push(...list(400, (i) => [free, [free], i % 50 ? [] : [[tied], tied]]));
    expect(agrees(root)).toBe(true);
    expect(agrees(list(13, String).reduce((n) => ({ l: n, r: new Set([n, 1]) }), {}))).toBe(true);
  });

  it("on shared parts that it must not copy", () => {
    const root = [];
    const tied = { root, text: "x".repeat(600) };
    root.push(...list(600, (i) => (i % 2 ? tied : [tied])));
    expect(agrees(root)).toBe(true);
    expect(agrees(Array(40).fill(new Set(["x".repeat(5000), "a"])))).toBe(true);
  });

  it("on cycles to each of 200 ancestors", () => {
    const chain = list(200, () => ({}));
    for (const [i, link] of chain.entries()) link.next = chain[i + 1] ?? [...chain];
    expect(agrees([chain[0], chain[0]])).toBe(true);
  });
});
