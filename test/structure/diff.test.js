import fc from "fast-check";
import { expect, it } from "vitest";
import { anyText, list } from "../support/data.js";
import { canonical, diff, isEqual } from "../support/lenient.js";
import { ALIKE, APART } from "./pairs.js";

const changed = (path, before, after) => ({ path, kind: "changed", before, after });
const added = (path, after) => ({ path, kind: "added", after });
const removed = (path, before) => ({ path, kind: "removed", before });
const map = (...entries) => new Map(entries);
const tagged = (tag, a) => ({ [Symbol.toStringTag]: tag, a });

it.each([
  [
    { u: { at: new Date(0) } },
    { u: { at: new Date(1) } },
    [changed("$.u.at", "Date(0)", "Date(1)")],
  ],
  [
    { a: 1, b: [1] },
    { b: {}, 'c,:"': null },
    [removed("$.a", "1"), changed("$.b", "[1]", "{}"), added('$["c,:\\""]', "null")],
  ],
  [
    [1, 2],
    [3, 2, undefined],
    [changed("$[0]", "1", "3"), added("$[2]", "undefined")],
  ],
  [
    new Set([1, {}, {}]),
    new Set([{}, "a"]),
    [removed("$.has(1)", "1"), removed("$.has({})", "{}"), added('$.has("a")', '"a"')],
  ],
  [
    map(["k", [1]], [1n, 0]),
    map(["k", [2]]),
    [removed("$.get(1n)", "0"), changed('$.get("k")[0]', "1", "2")],
  ],
  [map([{}, 1], [{}, 2]), map([{}, 2], [{}, 3]), [changed("$.get({})", "1", "3")]],
  [{ [Symbol.for("a")]: 1 }, {}, [removed("$[Symbol(a)]", "1")]],
  [Object.assign([1], { total: 1 }), [1], [removed("$.total", "1")]],
  [new Error("a"), new Error("b"), [changed("$.message", '"a"', '"b"')]],
  [{ toJSON: () => [1] }, { toJSON: () => [2] }, [changed("$.toJSON()[0]", "1", "2")]],
  [tagged("){", 1), tagged("){", 2), [changed("$.a", "1", "2")]],
  [tagged("A", 1), tagged("B", 1), [changed("$", 'Tagged("A"){"a":1}', 'Tagged("B"){"a":1}')]],
  ["[a&b", "[a&c", [changed("$", '"[a&b"', '"[a&c"')]],
])("finds the differences %#", (a, b, expected) => {
  expect(diff(a, b)).toStrictEqual(expected);
});

it("is empty exactly when the values are equal", () => {
  const values = [...APART, ...ALIKE.map((row) => row[1])];
  for (const [i, a] of values.entries()) {
    const empty = values.filter((b) => diff([a], [b]).length === 0);
    expect([i, empty.length, isEqual(a, empty[0]), isEqual(a, values.at(i - 1))]).toEqual([
      i,
      1,
      true,
      false,
    ]);
  }
  for (const [, first, ...others] of ALIKE)
    expect(others.flatMap((b) => diff(first, b))).toEqual([]);
});

/** The differences of two JSON values, by plain recursion over the values. */
function expected(a, b, path) {
  if (a === undefined) return [added(path, canonical(b))];
  if (b === undefined) return [removed(path, canonical(a))];
  const kindOf = (value) => Object.prototype.toString.call(value);
  if (Object(a) !== a || kindOf(a) !== kindOf(b))
    return a === b ? [] : [changed(path, canonical(a), canonical(b))];
  const step = (key) =>
    Array.isArray(a) ? `[${key}]` : key === "a" ? ".a" : `[${JSON.stringify(key)}]`;
  return Object.keys({ ...a, ...b }).flatMap((key) => expected(a[key], b[key], path + step(key)));
}

it("agrees with a comparison of the values themselves", () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.oneof(fc.constantFrom(1, null, "x".repeat(600), '\\"],'), anyText(3)),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom("a", "1", ":", '"}'), tie("json")),
    ),
  }));
  const sorted = (found) => found.toSorted((x, y) => (x.path < y.path ? -1 : 1));
  fc.assert(
    fc.property(json, json, (a, b) => {
      expect(sorted(diff([a, a], [b, a]))).toEqual(sorted(expected(a, b, "$[0]")));
    }),
    { numRuns: 1500 },
  );
});

it("takes cycles and any depth", () => {
  const ring = (id) => {
    const value = { id };
    return Object.assign(value, { self: new Set([value]) });
  };
  expect(diff(ring(1), ring(2))).toEqual([changed("$.id", "1", "2")]);
  const nested = (leaf) => list(100_000, String).reduce((inner) => [inner], leaf);
  expect(diff(nested(1), nested(2), { maxDepth: Infinity })).toEqual([
    changed(`$${"[0]".repeat(100_000)}`, "1", "2"),
  ]);
});

it("follows the options", () => {
  const types = {
    Url: { is: (value) => value instanceof URL, read: ({ host, hash }) => ({ host, hash }) },
  };
  const [a, b] = [new URL("http://a/1#x"), new URL("http://b/2#y")];
  const replacer = (key, value) => (key === "hash" ? undefined : value);
  expect(diff(a, b, { types, replacer })).toEqual([changed("$.host", '"a"', '"b"')]);
  expect(isEqual(a, new URL("http://a/2"), { types, replacer })).toBe(true);
  for (const compare of [diff, isEqual]) {
    expect(() => compare({ toJSON() {} }, 1, { strict: true })).toThrow(/strict/);
  }
});

it("stops at the limit", () => {
  const [a, b] = [
    { a: [1, 2], b: 3 },
    { a: [4, 5], b: 6 },
  ];
  expect(diff(a, b, { limit: 2 })).toEqual([
    changed("$.a[0]", "1", "4"),
    changed("$.a[1]", "2", "5"),
  ]);
  expect(diff(a, b, { limit: 9 })).toHaveLength(3);
  for (const limit of [0, -1, 1.5, "1"])
    expect(() => diff(a, b, { limit })).toThrow(/limit must be/);
});

it("agrees with a comparison of the members of Sets, short or long", () => {
  const members = fc.uniqueArray(
    fc.tuple(fc.constantFrom(0, 600, 17_000), fc.nat(9)).map(([n, i]) => "é".repeat(n) + i),
  );
  fc.assert(
    fc.property(members, members, (a, b) => {
      const only = (one, other) =>
        one
          .filter((x) => !other.includes(x))
          .map((x) => `"${x}"`)
          .sort();
      const found = diff(new Set(a), new Set(b));
      const texts = (side) => found.flatMap((one) => one[side] ?? []).sort();
      expect([texts("before"), texts("after")]).toEqual([only(a, b), only(b, a)]);
    }),
    { numRuns: 40 },
  );
});
