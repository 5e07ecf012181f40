// Values that lie exactly on a limit or a threshold, where a fault of one character would show.
import { canonical, diff, fingerprint, fingerprintAsync } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { list } from "../support/data.js";
import { loadFresh } from "../support/fresh.js";
import { ofText } from "../support/oracles.js";
import { constant } from "../support/providers.js";
import { plain } from "./plain.js";

const strict = (value) => canonical(value, { strict: true });

describe("depth", () => {
  it("a shared part is no cycle, and a cycle is one, at each level around the 64th", () => {
    const shared = [];
    const cycle = [];
    cycle.push([cycle]);
    for (let value = [shared, shared, cycle], depth = 0; depth < 70; depth++) {
      expect(canonical(value)).toBe(plain(value));
      value = [value];
    }
  });

  it("a Date with no extras is no level of its own", () => {
    expect(canonical([new Date(0)], { maxDepth: 1 })).toBe("[Date(0)]");
  });
});

describe("the end of the first buffer, at 131,072 bytes", () => {
  it("may come right after the label of a field", async () => {
    const { fingerprint } = await loadFresh();
    const rows = list(11_000, () => ({ abcde: 1 }));
    for (const value of list(12, (shift) => ["x".repeat(shift), rows])) {
      expect(fingerprint(value)).toBe(ofText("SHA-256", JSON.stringify(value)));
    }
  });

  it("may be the end of a text of exactly maxLength", async () => {
    const { fingerprint } = await loadFresh();
    const zeros = Array(65_528).fill(0);
    for (const value of list(16, (shift) => ["x".repeat(shift), zeros])) {
      const text = JSON.stringify(value);
      expect(fingerprint(value, { maxLength: text.length })).toBe(ofText("SHA-256", text));
    }
  });
});

describe("maxLength", () => {
  it.each([
    [128, true],
    [129, false],
  ])("of %i is taken for a slip: %s", (maxLength, isSlip) => {
    const advice = isSlip ? /Use length for that/ : /to accept it\.$/;
    expect(() => fingerprint("x".repeat(200), { maxLength })).toThrow(advice);
  });

  it.each([[new Set()], [{}], [[]]])(
    "gives the path of %o, which has no child to name",
    (empty) => {
      const maxLength = plain([empty]).length - 2;
      expect(() => canonical([empty], { maxLength })).toThrow(" at $[0]. ");
    },
  );

  it("may admit bytes whose text is longer than any buffer, as they are not held", () => {
    const update = () => {
      throw new Error("The hashing has begun");
    };
    const provider = constant("00", { createHasher: () => ({ update }) });
    const options = { provider, maxLength: Infinity };
    expect(() => fingerprint(new Uint8Array(2 ** 30), options)).toThrow("The hashing has begun");
  });
});

describe("a list", () => {
  it("of 2²⁰ items has its extras, also under strict", () => {
    const array = Object.assign(Array(2 ** 20).fill(0), { total: 1 });
    expect(strict(array).slice(-14)).toBe('0]&{"total":1}');
  });

  it("of one more item passes strict if it has no extras", () => {
    expect(strict(Array(2 ** 20 + 1).fill(0))).toHaveLength(2 ** 21 + 3);
  });

  it("has a stray key if that is one past its last index", () => {
    expect(() => strict(Object.assign(Object("ab"), { 2: "c" }))).toThrow(/field 2 would not/);
  });

  it("with no items has each of its keys checked", () => {
    const array = Object.assign(Object.defineProperty([], "hidden", { value: 1 }), { shown: 1 });
    expect(() => strict(array)).toThrow(/field hidden would not/);
  });

  it("in a Proxy is read up to its last item, and no further", () => {
    const proxy = new Proxy(BigInt64Array.of(1n), {});
    expect(canonical(proxy)).toBe('BigInt64Array("0100000000000000")');
  });
});

it("an object is plain if its prototypes have no keys", () => {
  expect(strict(Object.create(Object.create(null)))).toBe("{}");
});

it("a shared object's toJSON gets the key of each place, however long the text grows", () => {
  const shared = { toJSON: (key) => key.padEnd(600) };
  const texts = list(300, (i) => `toJSON("${String(i).padEnd(600)}")`);
  expect(canonical(Array(300).fill(shared), { strict: false })).toBe(`[${texts}]`);
});

it.each([
  ["", ""],
  ["a", "blob"],
])("a File with no name and the content %j gets the standard's name, %j", async (content, name) => {
  // Bun's FormData gives such Files.
  const file = Object.defineProperty(new File([content], "a"), "name", { value: undefined });
  const text = `File("${name}","","${ofText("SHA-256", content)}")`;
  expect(await fingerprintAsync(file)).toBe(ofText("SHA-256", text));
});

it("diff gives exactly 1,000,000 differences with no limit", () => {
  expect(diff([], Array(1_000_000).fill(0)).length).toBe(1_000_000);
});
