// What docs/migrating.md says of the two packages.
import { readFileSync } from "node:fs";
import { Hashery } from "hashwright";
import { SHA2 } from "hashwright/algorithms";
import { isEqual } from "hashwright/canonical";
import objectHash from "object-hash";
import * as ohash from "ohash";
import * as utils from "ohash/utils";
import { expect, it } from "vitest";
import { identify } from "../../benchmark/node_modules/object-identity/index.js";
import { recipeOf } from "../support/examples.js";
import { fromRoot } from "../support/run.js";

/** For each value, the index of the first that counts as the same. */
const firstEqual = (values, isSame) => values.map((a) => values.findIndex((b) => isSame(a, b)));

it("names every export and documented option", () => {
  const read = (path) => readFileSync(fromRoot(path), "utf8");
  const readme = read("test/libraries/node_modules/object-hash/readme.markdown");
  const options = [...readme.matchAll(/^\* `(\w+)`/gm)].map(([, name]) => name);
  expect(options.length).toBeGreaterThan(10);
  const page = read("docs/migrating.md");
  const names = [...options, ...[objectHash, ohash, utils].flatMap(Object.keys)];
  expect(names.filter((name) => !new RegExp(`[\`.]${name}\\b`).test(page))).toEqual([]);
});

it("gives the digest of ohash", () => {
  const hashery = new Hashery({ providers: [new SHA2()] });
  expect(hashery.digestSync("Zoë", { algorithm: "SHA-256", encoding: "base64url" })).toBe(
    ohash.digest("Zoë"),
  );
});

it("keysOnly makes the same values equal as hash.keys does", () => {
  const replacer = new Function(`${recipeOf("docs/migrating.md", "keysOnly")}; return keysOnly`)();
  const records = [{ a: 1 }, { a: [2] }, { a: undefined }, { b: 1 }, {}, 1, 2];
  const holders = [
    (v) => v,
    (v) => [v],
    (v) => [[v]],
    (v) => new Set([v]),
    (v) => new Map([["k", v]]),
  ];
  const values = holders.flatMap((hold) => records.map(hold));
  expect(firstEqual(values, (a, b) => isEqual(a, b, { strict: true, replacer }))).toEqual(
    firstEqual(values, (a, b) => objectHash.keys(a) === objectHash.keys(b)),
  );
});

it("ignores an undefined field, which both of them count, unless it is told to keep it", () => {
  expect(isEqual({ a: undefined }, {}, { strict: true })).toBe(true);
  expect(isEqual({ a: undefined }, {}, { keepUndefined: true })).toBe(false);
  for (const hash of [objectHash, ohash.hash]) expect(hash({ a: undefined })).not.toBe(hash({}));
});

it("keepOrder makes the same values equal as object-hash does with its options for order", () => {
  const pairs = Object.entries({ a: 1, b: 2 });
  const holders = [Object.fromEntries, (some) => new Map(some), (some) => new Set(some)];
  const values = holders.flatMap((hold) => [pairs, pairs.toReversed(), pairs].map((p) => hold(p)));
  const ordered = { unorderedObjects: false, unorderedSets: false };
  expect(firstEqual(values, (a, b) => isEqual(a, b, { keepOrder: true }))).toEqual(
    firstEqual(values, (a, b) => objectHash(a, ordered) === objectHash(b, ordered)),
  );
});

it("keeps apart two nested arrays that object-identity merges, as the benchmarks say", () => {
  const [a, b] = [[[1], 2], [[1, 2]]];
  expect([identify(a) === identify(b), isEqual(a, b)]).toEqual([true, false]);
});
