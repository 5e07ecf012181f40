import { createHash } from "node:crypto";
import { Hashery } from "hashwright";
import { canonical, fingerprint } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { runModule } from "../support/run.js";

it("counts a named key on an array of up to 2²⁰ items, and past that looks only for symbols", () => {
  const make = (length, key) => Object.assign(Array(length).fill(0), { [key]: 1 });
  expect(canonical(make(2 ** 20, "extra")).slice(-14)).toBe('0]&{"extra":1}');
  expect(() => new Hashery().toHashSync(make(2 ** 20, "extra"))).toThrow(/named key/);
  const long = make(2 ** 20 + 1, "extra");
  expect(canonical(long)).toBe(JSON.stringify(long));
  expect(() => fingerprint(make(2 ** 20 + 1, Symbol.for("a")))).toThrow(/field Symbol\(a\)/);
});

describe("with default options and a small heap", () => {
  const attempt = (megabytes, code) =>
    runModule(
      `import { hash } from "node:crypto";
      import { Hashery } from "hashwright";
      import { fingerprint } from "hashwright/canonical";
      try { ${code} } catch (error) { console.log(String(error)); }`,
      [`--max-old-space-size=${megabytes}`],
    );

  it("fingerprints nine million fractions", async () => {
    const expected = createHash("sha256").update("[0.123456789");
    for (let i = 0; i < 9; i++) expected.update(",0.123456789".repeat(i ? 1e6 : 1e6 - 1));
    const code = "console.log(fingerprint(new Array(9e6).fill(0.123456789)))";
    expect(await attempt(256, code)).toBe(`${expected.update("]").digest("hex")}\n`);
  });

  it.each([
    [
      "40 million fractions",
      "const value = []; for (let i = 0; i < 4e7; i++) value.push(0.123456789)",
    ],
    ["16 million integer keys", "const value = {}; for (let i = 0; i < 16e6; i++) value[i] = 1"],
  ])("refuses %s", async (_, setUp) => {
    expect(await attempt(1024, `${setUp}; fingerprint(value)`)).toMatch(/^RangeError: .*maxLength/);
  });

  it("fingerprints ten million integers in little more memory", async () => {
    const code = `const value = new Array(1e7).fill(7), before = process.resourceUsage().maxRSS;
      fingerprint(value);
      console.log((process.resourceUsage().maxRSS - before) / 1e3)`;
    expect(Number(await attempt(1024, code))).toBeLessThan(20);
  });

  it("gives toHash the JSON of a Buffer of 70 MB", async () => {
    const code = `const bytes = Buffer.alloc(7e7);
      const expected = hash("sha256", '{"type":"Buffer","data":[0' + ",0".repeat(7e7 - 1) + "]}");
      console.log(expected === await new Hashery().toHash(bytes))`;
    expect(await attempt(1024, code)).toBe("true\n");
  });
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
