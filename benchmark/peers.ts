// Prints the README's comparison: what each package makes of some pairs of values, and its size.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Hashery } from "hashery";
import { fingerprint, Instance, Source } from "hashwright/canonical";
import objectHash from "object-hash";
import { identify } from "object-identity";
import { hash as ohash } from "ohash";

type Hash = (value: unknown) => string;

const PACKAGES: Record<string, [hash: Hash, exported: string]> = {
  fingerprint: [
    (value) => fingerprint(value),
    '{ fingerprint } from "../dist/portable/canonical.js"',
  ],
  "with Instance and Source": [
    (value) => fingerprint(value, { types: { Instance, Source } }),
    '{ fingerprint, Instance, Source } from "../dist/portable/canonical.js"',
  ],
  hashery: [(value) => new Hashery().toHashSync(value), '{ Hashery } from "hashery"'],
  ohash: [ohash, '{ hash } from "ohash"'],
  "object-hash": [objectHash, '{ default } from "object-hash"'],
  "object-identity": [identify, '{ identify } from "object-identity"'],
};

class Secret {
  #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class Left {
  x = 1;
}
class Right {
  x = 1;
}

function cycle(id: number): object {
  const value: Record<string, unknown> = { id };
  value.self = value;
  return value;
}

const shared = { x: 1 };
const PAIRS = {
  "key order": [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  "two Maps": [new Map([[1, 2]]), new Map([[1, 3]])],
  "two Sets": [new Set([1]), new Set([2])],
  "two BigInts": [1n, 2n],
  "two cycles": [cycle(1), cycle(2)],
  "shared or copied": [
    [shared, shared],
    [{ x: 1 }, { x: 1 }],
  ],
  "nested arrays": [[[1], 2], [[1, 2]]],
  "quotes in a string": [["a','b"], ["a", "b"]],
  "lone surrogates": ["\ud800", "\ud801"],
  "private fields": [new Secret(1), new Secret(2)],
  "private beside public fields": [1, 2].map((n) => Object.assign(new Secret(n), { x: 1 })),
  "two classes": [new Left(), new Right()],
  "two functions": [{ f: () => 1 }, { f: () => 2 }],
};

function compare(hash: Hash, [a, b]: unknown[]): string {
  try {
    return hash(a) === hash(b) ? "same" : "different";
  } catch {
    return "refused";
  }
}

function gzippedSize(exported: string): number {
  const stdin = { contents: `export ${exported}`, resolveDir: resolve("benchmark") };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents).length;
}

const row = (cell: (hash: Hash, exported: string) => unknown) =>
  Object.fromEntries(Object.entries(PACKAGES).map(([name, p]) => [name, cell(...p)]));

console.table({
  ...Object.fromEntries(
    Object.entries(PAIRS).map(([name, pair]) => [name, row((hash) => compare(hash, pair))]),
  ),
  "bytes, gzipped": row((_, exported) => gzippedSize(exported)),
});
