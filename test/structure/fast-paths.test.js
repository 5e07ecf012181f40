import fc from "fast-check";
import { canonical, fingerprint } from "hashwright/canonical";
import { afterEach, describe, expect, it, vi } from "vitest";
import { list } from "../support/data.js";
import { loadFresh } from "../support/fresh.js";
import { ofJson } from "../support/oracles.js";
import { finiteNumbers, longText, numbers, PIECES, text } from "./fast-paths.js";
import { plain } from "./plain.js";

const { TextEncoder: RealEncoder } = globalThis;
const { isWellFormed } = String.prototype;

afterEach(() => {
  vi.unstubAllGlobals();
  String.prototype.isWellFormed = isWellFormed;
});

class OnlyEncode {
  encode = (text) => new RealEncoder().encode(text);
}

describe.each([
  ["as it is", () => {}],
  ["without TextEncoder", () => vi.stubGlobal("TextEncoder", undefined)],
  ["without encodeInto", () => vi.stubGlobal("TextEncoder", OnlyEncode)],
  ["without isWellFormed", () => (String.prototype.isWellFormed = undefined)],
])("on the host %s", (_, change) => {
  async function load() {
    change();
    const library = await loadFresh();
    return (value) => {
      expect(library.canonical(value)).toBe(JSON.stringify(value));
      expect(library.fingerprint(value)).toBe(ofJson("SHA-256", value));
    };
  }

  it("each escape is JSON's, at each place in a word, in short and long text", async () => {
    const agrees = await load();
    for (const length of [0, 1, 2, 3, 100, 101, 102, 103]) {
      const start = "x".repeat(length);
      agrees(PIECES.flatMap((piece) => [start + piece, `${start}${piece}${piece}é#]`]));
    }
  });

  it("strings, keys and finite numbers are written as JSON", async () => {
    const agrees = await load();
    fc.assert(fc.property(text, text, finiteNumbers, (a, b, c) => agrees([a, { [b]: c }])));
  });

  it("so are those that cross the end of a part or of the buffer", async () => {
    const agrees = await load();
    const items = fc.array(fc.oneof(longText, finiteNumbers), { minLength: 1, maxLength: 3 });
    fc.assert(fc.property(items, agrees), {
      numRuns: 25,
      examples: [
        [[`${"a".repeat(16_383)}🙂`]],
        [[`${"a".repeat(16_383)}\ud83d🙂`]],
        [["語".repeat(16_384), "\0".repeat(50_000)]],
      ],
    });
  });
});

it("a text is accepted at exactly maxLength, and refused one byte below", () => {
  fc.assert(
    fc.property(fc.oneof(text, longText, numbers), (item) => {
      const expected = plain([item]);
      const maxLength = Buffer.byteLength(expected);
      expect(canonical([item], { maxLength })).toBe(expected);
      expect(() => canonical([item], { maxLength: maxLength - 1 })).toThrow(/maxLength/);
    }),
  );
});

describe("in a list of numbers", () => {
  const fractions = list(40, (i) => (i + 1) / 7);

  it("NaN, the infinities, holes and other items keep their text", () => {
    fc.assert(fc.property(numbers, (items) => void expect(canonical(items)).toBe(plain(items))));
  });

  it("the longest ones are whole, past the end of any buffer that was kept", () => {
    const items = Array(170_000).fill(-0.0000033333333333333333);
    expect(fingerprint(items)).toBe(ofJson("SHA-256", items));
  });

  it("a replacer sees each item", () => {
    const replacer = (key, item) => (typeof item === "number" ? item * key : item);
    expect(canonical(fractions, { replacer })).toBe(JSON.stringify(fractions, replacer));
  });

  it("a getter may hash other values", () => {
    const other = [list(30, (i) => -i - 0.5), "é\n".repeat(200)];
    const keys = [];
    const get = () => keys.push(fingerprint(other)) && fractions[20];
    const items = Object.defineProperty([...fractions], 20, { get });
    expect(fingerprint(items)).toBe(ofJson("SHA-256", fractions));
    expect(new Set(keys)).toEqual(new Set([ofJson("SHA-256", other)]));
  });

  it.each([Array, Object, Number])("a toJSON on the prototype of %o is not called", (type) => {
    const toJSON = vi.fn(() => "patched");
    Object.defineProperty(type.prototype, "toJSON", { value: toJSON, configurable: true });
    let found;
    try {
      found = canonical(fractions);
    } finally {
      delete type.prototype.toJSON;
    }
    expect(found).toBe(JSON.stringify(fractions));
    expect(toJSON).not.toHaveBeenCalled();
  });
});
