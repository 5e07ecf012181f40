import canonicalize from "canonicalize";
import fc from "fast-check";
import { Hashery, Murmur, WebCrypto } from "hashwright";
import { XXH128 } from "hashwright/algorithms";
import { canonical, fingerprint } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { anyText, list } from "../support/data.js";
import { ofText } from "../support/oracles.js";
import { echo } from "../support/providers.js";

describe("RFC 8785", () => {
  it("section 3.2.2: primitives", () => {
    const input = String.raw`{
      "numbers": [333333333.33333329, 1E30, 4.50, 2e-3, 0.000000000000000000000000001],
      "string": "\u20ac$\u000F\u000aA'\u0042\u0022\u005c\\\"\/",
      "literals": [null, true, false]
    }`;
    expect(canonical(JSON.parse(input))).toBe(
      String.raw`{"literals":[null,true,false],"numbers":[333333333.3333333,1e+30,4.5,0.002,1e-27],"string":"€$\u000f\nA'B\"\\\\\"/"}`,
    );
  });

  it("section 3.2.3: the order of keys", () => {
    const keys = ["\u20ac", "\r", "\ufb33", "1", "\ud83d\ude00", "\u0080", "\u00f6"];
    expect(canonical(Object.fromEntries(keys.map((key) => [key, 0])))).toBe(
      '{"\\r":0,"1":0,"\u0080":0,"\u00f6":0,"\u20ac":0,"\ud83d\ude00":0,"\ufb33":0}',
    );
  });

  it.each([
    ["8000000000000000", "0"],
    ["8000000000000001", "-5e-324"],
    ["7fefffffffffffff", "1.7976931348623157e+308"],
    ["4340000000000000", "9007199254740992"],
    ["4430000000000000", "295147905179352830000"],
    ["44b52d02c7e14af6", "1e+23"],
    ["444b1ae4d6e2ef4f", "999999999999999900000"],
    ["444b1ae4d6e2ef50", "1e+21"],
    ["3eb0c6f7a0b5ed8c", "9.999999999999997e-7"],
    ["3eb0c6f7a0b5ed8d", "0.000001"],
    ["41b3de4355555554", "333333333.33333325"],
    ["becbf647612f3696", "-0.0000033333333333333333"],
    ["43143ff3c1cb0959", "1424953923781206.2"],
  ])("appendix B: %s is %s", (bits, text) => {
    expect(canonical(Buffer.from(bits, "hex").readDoubleBE())).toBe(text);
  });
});

describe("beside the canonicalize package", () => {
  const agrees = (value) => void expect(canonical(value)).toBe(canonicalize(value));

  it("gives the same text for any JSON", () => {
    const key = fc.oneof(anyText(6), fc.nat(200).map(String));
    const values = fc.oneof(
      fc.jsonValue({ stringUnit: "binary" }),
      fc.dictionary(key, fc.integer()),
    );
    // That package takes any key named toJSON for a method.
    fc.assert(
      fc.property(
        values.filter((v) => !JSON.stringify(v).includes("toJSON")),
        agrees,
      ),
      { numRuns: 1000 },
    );
  });

  it("escapes every code unit alike, at each place in a word", () => {
    const units = [...list(0x120, (i) => i), 0x2028, 0x2222, 0xd800, 0xdfff, 0xfeff, 0xffff];
    agrees(
      units.flatMap((unit) => list(6, (at) => `${"a".repeat(at)}${String.fromCharCode(unit)}#] `)),
    );
  });

  it("writes long strings alike, with a pair across each part", () => {
    for (const length of [96, 97, 16_382, 16_383, 16_384, 32_767]) {
      agrees(["🙂\n", "\ud83d", "\ude42"].map((end) => "a".repeat(length) + end));
    }
    agrees("\u0001€".repeat(50_000));
  });

  it("writes integers alike around each power of ten", () => {
    agrees([2 ** 31, ...list(12, (n) => 10 ** n)].flatMap((n) => [n - 1, n, n + 1, -n]));
  });

  it("is not misled by the shapes it remembers", () => {
    const keys = fc.array(fc.oneof(fc.constantFrom("aa", "ab", "ac", "b"), anyText(9)), {
      maxLength: 5,
    });
    fc.assert(
      fc.property(fc.array(keys, { maxLength: 4 }), (shapes) => {
        const run = (names) => list(40, (i) => Object.fromEntries(names.map((name) => [name, i])));
        agrees([...shapes, ...shapes].map(run));
      }),
    );
    agrees(list(40, (i) => ({ a: i % 2 ? undefined : 1, b: i % 3 ? undefined : 2 })));
    agrees(list(3, () => Object.fromEntries(list(100, (i) => [(i * 37) % 100, i]))));
  });
});

describe("fingerprint", () => {
  it("is what sha256sum prints for the text", () => {
    expect(fingerprint({ name: "John", age: 30 })).toBe(
      "28e8f8b34daa951c925dd5e3df53230fbfc035fdbd498b914fc5bb75cbc7052b",
    );
  });

  it("is the digest of the canonical text, by any sync provider", async () => {
    const hashery = new Hashery({ stringify: canonical });
    await fc.assert(
      fc.asyncProperty(fc.dictionary(anyText(4), anyText(300)), async (value) => {
        const text = canonicalize(value);
        expect(fingerprint(value)).toBe(ofText("SHA-256", text));
        expect(await hashery.toHash(value)).toBe(ofText("SHA-256", text));
        expect(fingerprint(value, { provider: new XXH128() })).toBe(ofText("xxh128", text));
        expect(fingerprint(value, { provider: new Murmur() })).toBe(ofText("murmur", text));
        expect(fingerprint(value, { provider: echo() })).toBe(Buffer.from(text).toString("hex"));
      }),
    );
  });

  it("refuses a provider that cannot do the work", () => {
    expect(() => fingerprint(1, { provider: new WebCrypto() })).toThrow(/synchronous/);
    expect(() => fingerprint(1, { provider: "xxh3" })).toThrow(/provider must be an object/);
  });
});
