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
    "many shapes",
    `for (let i = 0; i < 20_000; i++) fingerprint({ ["k".repeat(i % 900) + i]: 1, ["x".repeat(i % 7 ? 1 : 1e4) + i]: 1 });`,
  ],
])("holds under 20 MB after %s", async (_, work) => {
  expect(await heldAfter(work)).toBeLessThan(20);
});

describe("canonical under a 1 GB heap", () => {
  const attempt = (setUp) =>
    runModule(
      `import { canonical } from "hashwright/canonical";
      let n = {};
      ${setUp};
      try { console.log(canonical(n).length); } catch (error) { console.log(String(error)); }`,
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
  ])("refuses %s", async (_, setUp, limit) => {
    expect(await attempt(setUp)).toMatch(new RegExp(`^RangeError: .*${limit}`));
  });

  it("writes 100 MB of text", async () => {
    // Each item is 97 characters, two quotes and a comma.
    expect(Number(await attempt('n = new Array(1e6).fill("x".repeat(97))'))).toBe(1e8 + 1);
  });
});
