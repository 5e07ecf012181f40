import { describe, expect, it } from "vitest";
import { runModule } from "../support/run.js";

/** The megabytes of heap and buffers that are still held after `work` has run. */
async function heldAfter(work) {
  const code = `
    import { Hashery } from "hashwright";
    import { fingerprint } from "hashwright/canonical";
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const before = used();
    globalThis.hashery = new Hashery();
    await (async () => { ${work} })();
    console.log((used() - before) / 1e6);`;
  return Number(await runModule(code, ["--expose-gc"]));
}

it.each([
  ["long inputs", `for (let i = 0; i < 2000; i++) hashery.toHashSync("x".repeat(1e5) + i);`],
  [
    "the longest keys that it takes",
    `for (let i = 0; i < 9000; i++) await hashery.toHash("東".repeat(2030) + i, { algorithm: "SHA-512" });
     if (hashery.cache.size < 4000) throw new Error("not cached");`,
  ],
  [
    "slices of long strings",
    `hashery.stringify = (text) => text.slice(0, 50);
     for (let i = 0; i < 2000; i++) hashery.toHashSync(i + "x".repeat(1e5));`,
  ],
  [
    "one slice of a long string",
    `hashery.stringify = (text) => text.slice(0, 50);
     hashery.toHashSync("a" + "x".repeat(1e8));`,
  ],
  ["one slice as a key", `hashery.toNumberSync(("a" + "x".repeat(1e8)).slice(0, 50));`],
  [
    "many shapes",
    `for (let i = 0; i < 20_000; i++) fingerprint({ ["k".repeat(i % 900) + i]: 1, ["x".repeat(i % 7 ? 1 : 1e4) + i]: 1 });`,
  ],
])("holds under 20 MB after %s", async (_, work) => {
  expect(await heldAfter(work)).toBeLessThan(20);
});

it.each([1, 2])("has no text on the heap after %i calls and cache.clear()", async (calls) => {
  const code = `
    import { text } from "node:stream/consumers";
    import { getHeapSnapshot } from "node:v8";
    import { Hashery } from "hashwright";
    const [cleared, kept] = [new Hashery(), new Hashery()];
    for (let i = 0; i < ${calls}; i++) cleared.toHashSync({ b: 1e6 + i });
    for (let i = 0; i < ${calls}; i++) kept.toHashSync({ b: 2e6 + i });
    cleared.cache.clear();
    const heap = await text(getHeapSnapshot());
    console.log([1e6, 2e6].map((b) => heap.includes(":" + b + "}")).join(), !!cleared, !!kept);`;
  expect(await runModule(code)).toBe("false,true true true\n");
});

it("passes 1 GB through createDigestStream to a slow reader in constant memory", async () => {
  const code = `
    import { Hashery } from "hashwright";
    let [left, peak] = [1000, 0];
    const pull = (queue) => (left-- ? queue.enqueue(new Uint8Array(1e6).fill(1)) : queue.close());
    async function write() {
      await new Promise((resolve) => setTimeout(resolve, 2));
      peak = Math.max(peak, process.memoryUsage().arrayBuffers);
    }
    const pair = new Hashery().createDigestStream({ algorithm: "crc32" });
    await new ReadableStream({ pull }).pipeThrough(pair).pipeTo(new WritableStream({ write }));
    console.log(peak / 1e6);`;
  expect(Number(await runModule(code))).toBeLessThan(200);
});

describe("canonical under a 1 GB heap", () => {
  const attempt = (setUp) =>
    runModule(
      `import { createCanonical } from "hashwright/canonical";
      let [n, options] = [{}, {}];
      const fields = (count) => Array.from({ length: count }, (_, i) => ["k" + i, undefined]);
      ${setUp};
      try { console.log(createCanonical(options)(n).length); } catch (error) { console.log(String(error)); }`,
      ["--max-old-space-size=1024"],
    );

  it.each([
    ["20,000 levels", "for (let i = 0; i < 20_000; i++) n = { n }", "maxDepth"],
    ["40 doublings", "for (let i = 0; i < 40; i++) n = { l: n, r: n }", "maxLength"],
    ["40 doublings in Sets", "for (let i = 0; i < 40; i++) n = new Set([[n], n])", "maxLength"],
    [
      "a dozen objects that point to each other",
      "n = Array.from({ length: 12 }, () => ({})); for (const one of n) Object.assign(one, n)",
      "maxLength",
    ],
    ["a huge sparse array", "n = new Array(2 ** 31)", "maxLength"],
    ["a huge buffer", "n = new Uint8Array(2 ** 31)", "maxLength"],
    ["a huge bigint", "n = 1n << 1000000000n", "maxLength"],
    ["a bigint past a low limit", "n = -1n << 100000000n; options.maxLength = 1000", "maxLength"],
    [
      "a huge bigint as a key",
      "n = new Map([[1n << 1000000000n, 1]]); options.replacer = (_, v) => v",
      "maxLength",
    ],
    ...Object.entries({
      "undefined fields": "n = Object.fromEntries(fields(1000))",
      "undefined fields and a cycle": "n = Object.fromEntries(fields(1000)); n.n = n",
      "non-enumerable fields":
        "for (const [key] of fields(1e4)) Object.defineProperty(n, key, {}); options.strict = false",
      "non-enumerable symbols":
        "for (const [key] of fields(1e4)) Object.defineProperty(n, Symbol(key), {})",
      "dropped entries":
        "n = new Map(fields(1000)); options.replacer = (k, v) => (k[0] === 'k' ? undefined : v)",
      "dropped members":
        "n = new Set(fields(1000).keys()); options.replacer = (_, v) => (v >= 0 ? undefined : v)",
    }).map(([name, setUp]) => [
      `a million times the same ${name}`,
      `${setUp}; n = Array(1e6).fill(n); options.maxLength = 2.5e6`,
      "maxLength",
    ]),
  ])("refuses %s", async (_, setUp, limit) => {
    expect(await attempt(setUp)).toMatch(new RegExp(`^RangeError: .*${limit}`));
  });

  it.each(["n", "new Set([n])"])(
    "writes 700 times the same 9,000 nested Sets, as %s",
    async (root) => {
      const setUp = `
      n = new Set(["x".repeat(4100), 1]);
      for (let i = 0; i < 9000; i++) n = new Set([n, 1]);
      n = Array(700).fill(n);
      n = ${root}`;
      // Each level is "Set[1," and "]".
      const length = 700 * (4102 + 9001 * 7 + 1) + 1;
      expect(Number(await attempt(setUp))).toBe(root === "n" ? length : length + 5);
    },
  );

  it("writes a million times the same undefined fields", async () => {
    expect(Number(await attempt("n = Array(1e6).fill(Object.fromEntries(fields(1000)))"))).toBe(
      3e6 + 1,
    );
  });

  it("writes 100 MB of text", async () => {
    // Each item is 97 characters, two quotes and a comma.
    expect(Number(await attempt('n = new Array(1e6).fill("x".repeat(97))'))).toBe(1e8 + 1);
  });
});
