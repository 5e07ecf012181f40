import { canonical, fingerprint } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { runModule } from "../support/run.js";

it.each([
  [2 ** 20 + 1, /named keys/],
  [2 ** 21 + 1, /named keys/],
])(
  "strict refuses a field on an array of %i items, whose text has no extras",
  (length, message) => {
    const array = Object.assign(Array(length).fill(0), { extra: 1 });
    expect(() => fingerprint({ a: [array] }, { strict: true })).toThrow(message);
  },
);

it("strict refuses a long array whose named key takes the place of a hidden index", () => {
  const make = () => Object.defineProperty(Array(2 ** 20 + 1).fill(1), 0, { enumerable: false });
  const strict = (value) => canonical(value, { strict: true });
  for (const x of [1, 2]) {
    expect(() => strict(Object.assign(make(), { x }))).toThrow(/named keys would not count/);
  }
  expect(strict(make())).toBe(JSON.stringify(make()));
});

it("strict refuses a field on a long array that has holes", () => {
  const array = Object.assign(new Array(3e6), { u: 1 });
  expect(() => fingerprint(array, { strict: true })).toThrow(/named keys/);
  expect(fingerprint(new Array(3e6), { strict: true })).toBe(fingerprint(array, { strict: false }));
});

it("fingerprints a Float32Array whose text is longer than any string, in little memory", async () => {
  const code = `
    import { createHash } from "node:crypto";
    import { fingerprint } from "hashwright/canonical";
    const floats = new Float32Array(75e6).fill(1.5).fill(-0, 0, 1e6);
    const before = process.resourceUsage().maxRSS;
    const digest = fingerprint({ floats }, { maxLength: 1e9 });
    const grown = (process.resourceUsage().maxRSS - before) / 1e3;
    const hash = createHash("sha256").update('{"floats":Float32Array("' + "0".repeat(8e6));
    for (let i = 0; i < 74; i++) hash.update("0000c03f".repeat(1e6));
    console.log(JSON.stringify([digest === hash.update('")}').digest("hex"), grown]));`;
  const [isRight, megabytes] = JSON.parse(await runModule(code));
  expect(isRight).toBe(true);
  expect(megabytes).toBeLessThan(40);
});

it("refuses a Set whose text is too long to hold", () => {
  const set = new Set([new Uint8Array(1.1e9), 1]);
  expect(() => fingerprint(set, { maxLength: 1e10 })).toThrow(/Too much text is held/);
});

describe("diff under a 1 GB heap", () => {
  const attempt = (code) =>
    runModule(`import { diff } from "hashwright/canonical"; ${code}`, [
      "--max-old-space-size=1024",
      "--expose-gc",
    ]);

  it("finds one change among ten million numbers", async () => {
    const code = `const a = Array.from({ length: 1e7 }, (_, i) => i % 10);
      console.log(diff(a, a.with(9e6, 77)).map((one) => one.path + one.after).join());`;
    expect(await attempt(code)).toBe("$[9000000]77\n");
  });

  it("refuses ten million changes, and gives the first few on request", async () => {
    const code = `const [a, b] = [0, 1].map((n) => Array(1e7).fill(n));
      try { diff(a, b); } catch (error) { console.log(String(error)); }
      console.log(diff(a, b, { limit: 3 }).length);`;
    expect(await attempt(code)).toMatch(/^RangeError: .*limit.*\n3\n$/);
  });

  it("keeps no whole text alive in its results", async () => {
    const code = `const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
      const [pad, before] = ["x".repeat(4e6), used()];
      const kept = Array.from({ length: 30 }, (_, i) => diff([pad, "a".repeat(50)], [pad, "b".repeat(50) + i]));
      console.log((used() - before) / 1e6, kept.length);`;
    expect(Number.parseFloat(await attempt(code))).toBeLessThan(30);
  });
});
