// The options keepOrder and keepUndefined.
import fc from "fast-check";
import { Hashery } from "hashwright";
import { describe, expect, it } from "vitest";
import { anyText, list } from "../support/data.js";
import {
  canonical,
  createCanonical,
  createFingerprint,
  diff,
  fingerprint,
  fingerprintAsync,
  isEqual,
} from "../support/lenient.js";
import { ofText } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";
import { blobOf, plain } from "./plain.js";

const ORDER = { keepOrder: true };
const UNDEFINED = { keepUndefined: true };
const BOTH = { ...ORDER, ...UNDEFINED };

const anyOptions = fc.record({ keepOrder: fc.boolean(), keepUndefined: fc.boolean() });

class Dto {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

function formOf(pairs) {
  const form = new FormData();
  for (const pair of pairs) form.append(...pair);
  return form;
}

/** Trees of every type that either option bears on. There are few names, so that they meet often. */
function treeOf(leaf, formValue) {
  const name = fc.constantFrom("b", "a", "10", "9", "cause", "groups");
  const key = fc.oneof(name, fc.constantFrom(Symbol.for("y"), Symbol.for("x")));
  const some = (item) => fc.array(item, { maxLength: 3 });
  const strings = some(fc.tuple(name, name));
  return fc.letrec((tie) => {
    const value = tie("value");
    const record = (keys) => some(fc.tuple(keys, value)).map(Object.fromEntries);
    const withExtras = (builtIn, keys = key) =>
      fc
        .tuple(builtIn, fc.oneof(fc.constant({}), record(keys)))
        .map((both) => Object.assign(...both));
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        leaf,
        record(key),
        record(key).map((fields) => new Dto({ id: 1, ...fields })),
        withExtras(some(value), fc.constantFrom("b", "a", "groups")),
        withExtras(some(value).map((members) => new Set(members))),
        withExtras(some(fc.tuple(value, value)).map((entries) => new Map(entries))),
        withExtras(name.map((message) => new Error(message))),
        strings.map((pairs) => new URLSearchParams(pairs)),
        strings.map((pairs) => new Headers(pairs)),
        some(fc.tuple(name, formValue)).map(formOf),
      ),
    };
  }).value;
}

const leaf = fc.constantFrom(undefined, undefined, null, 1, 22, "é", 1n);
const values = treeOf(leaf, fc.constantFrom("1", "2"));

describe("the text", () => {
  it("of JSON data under keepOrder is JSON.stringify's, and so its fingerprint is toHash's", () => {
    const key = fc.oneof(anyText(6), fc.nat(200).map(String));
    const json = fc.oneof(fc.jsonValue({ stringUnit: "binary" }), fc.dictionary(key, fc.integer()));
    const agrees = async (value) => {
      expect(canonical(value, ORDER)).toBe(JSON.stringify(value));
      expect(canonical(value, { ...BOTH, strict: true })).toBe(JSON.stringify(value));
      expect(fingerprint(value, ORDER)).toBe(await new Hashery().toHash(value));
    };
    return fc.assert(fc.asyncProperty(json, agrees), { numRuns: 500 });
  });

  it("of any other value is that of a plain recursion", () => {
    const agrees = (value, options) => {
      const text = plain(value, options);
      expect(canonical(value, options)).toBe(text);
      expect(fingerprint(value, options)).toBe(ofText("SHA-256", text));
    };
    fc.assert(fc.property(values, anyOptions, agrees), { numRuns: 1000 });
  });

  it("has Blobs where they stand", () => {
    const file = fc.constantFrom(...["c", "a", "b"].map((content) => blobOf(content, "", "f")));
    const withFiles = treeOf(fc.oneof(leaf, file), fc.oneof(file, fc.constant("1")));
    return fc.assert(
      fc.asyncProperty(withFiles, anyOptions, async (value, options) => {
        expect(await fingerprintAsync(value, options)).toBe(
          ofText("SHA-256", plain(value, options)),
        );
      }),
      { numRuns: 300 },
    );
  });

  it("keeps the order of Sets that outgrow the buffer, and of parts that it copies", () => {
    const part = new Set(list(200, (i) => (i * 37) % 200));
    const value = [
      new Set(["x".repeat(200_000), new Set([part, "b", "a"])]),
      Array(600).fill(part),
    ];
    expect(fingerprint(value, ORDER)).toBe(ofText("SHA-256", plain(value, ORDER)));
  });

  it("of one shape follows the options of each call, however often it comes", () => {
    const rows = list(100, (id) => ({ name: "a", id, gone: undefined }));
    for (const options of [{}, ORDER, UNDEFINED, BOTH, {}]) {
      expect(canonical(rows, options)).toBe(plain(rows, options));
    }
  });

  it.each([
    [{ org: undefined }, '{"org":undefined}'],
    [Array(1), "[undefined]"],
    [{ [Symbol.toStringTag]: "T", b: undefined, a: 1 }, 'Tagged("T"){"b":undefined,"a":1}'],
    [{ toJSON: () => ({ b: undefined, a: 1 }) }, 'toJSON({"b":undefined,"a":1})'],
    [{ cause: undefined, groups: undefined }, '{"cause":undefined,"groups":undefined}'],
    [new Error("m", { cause: undefined }), 'Error{"message":"m","name":"Error"}'],
    [/a/.exec("a"), '["a"]&{"index":0,"input":"a"}'],
  ])("of %o is %s", (value, text) => {
    expect(canonical(value, BOTH)).toBe(text);
  });

  it("follows the options inside the entries of types", () => {
    const Query = { is: (value) => value instanceof URL, read: () => ({ b: undefined, a: 1 }) };
    const options = { ...BOTH, strict: true, types: { Dto, Query } };
    expect(canonical([new Dto({ b: 1, a: undefined }), new URL("a:")], options)).toBe(
      '[Named("Dto",{"b":1,"a":undefined}),Named("Query",{"b":undefined,"a":1})]',
    );
  });
});

describe("each function", () => {
  const [value, text] = [{ b: undefined, a: 1 }, '{"b":undefined,"a":1}'];

  it("takes the options, with no warning", async () => {
    const { printed, ...library } = await withPrinted();
    expect([library.canonical(value, BOTH), library.createCanonical(BOTH)(value)]).toEqual([
      text,
      text,
    ]);
    expect([
      library.fingerprint(value, BOTH),
      library.createFingerprint(BOTH)(value),
      await library.fingerprintAsync(value, BOTH),
    ]).toEqual(Array(3).fill(ofText("SHA-256", text)));
    expect(library.isEqual(value, { a: 1 }, BOTH)).toBe(false);
    expect(library.diff(value, { a: 1 }, BOTH)).toEqual([
      { path: "$.b", kind: "removed", before: "undefined" },
    ]);
    expect(printed).toEqual([]);
  });

  it.each(Object.keys(BOTH))("refuses a %s that is no boolean", async (name) => {
    const [options, message] = [{ [name]: "false" }, `${name} must be true or false, got 'false'`];
    for (const call of [canonical, fingerprint]) expect(() => call(1, options)).toThrow(message);
    for (const call of [isEqual, diff]) expect(() => call(1, 1, options)).toThrow(message);
    for (const call of [createCanonical, createFingerprint]) {
      expect(() => call(options)).toThrow(message);
    }
    await expect(fingerprintAsync(1, options)).rejects.toThrow(message);
    expect(canonical(value, { [name]: null })).toBe('{"a":1}');
  });
});

describe("a replacer", () => {
  it("that returns its value changes nothing", () => {
    const replacer = (_, value) => value;
    fc.assert(
      fc.property(values, anyOptions, (value, options) => {
        expect(canonical(value, { ...options, replacer })).toBe(plain(value, options));
      }),
    );
  });

  it("that drops a key drops it whatever its value, as in a Map", () => {
    const replacer = (key, value) => (key === "traceId" ? undefined : value);
    for (const traceId of [undefined, "abc"]) {
      const fields = { org: undefined, traceId };
      const holders = [fields, new Dto(fields), new Map(Object.entries(fields))];
      expect(canonical(holders, { ...BOTH, replacer })).toBe(
        '[{"org":undefined},{"org":undefined},Map{"org":undefined}]',
      );
    }
  });

  it("that throws for the second value does not drop the key", () => {
    const replacer = (key, value) => (key === "name" ? value?.trim() : value);
    expect(canonical({ name: undefined }, { ...UNDEFINED, replacer })).toBe('{"name":undefined}');
  });

  it("is asked only once for each field without keepUndefined", () => {
    const calls = [];
    const replacer = (key, value) => calls.push(key) && value;
    canonical({ b: undefined, a: 1 }, { ...ORDER, replacer });
    expect(calls).toEqual(["", "b", "a"]);
  });
});

it("an error gives the path as the value has it", () => {
  expect(() => canonical([{ where: { at() {} } }], BOTH)).toThrow(" at $[0].where.at. ");
  const form = formOf([
    ["a", "1"],
    ["b", "2"],
    ["a", new Blob([])],
  ]);
  expect(() => canonical(form, ORDER)).toThrow(' at $.getAll("a")[1]. ');
});

describe("diff", () => {
  const pairs = [
    ["a", "1"],
    ["b", "2"],
    ["c", "3"],
  ];

  it.each([
    ["an object", Object.fromEntries],
    ["an instance", (some) => new Dto(Object.fromEntries(some))],
    ["a Map", (some) => new Map(some)],
    ["a Map whose keys have one text", (some) => new Map(some.map(([, value]) => [{}, value]))],
    ["a Set", (some) => new Set(some)],
    ["a URLSearchParams", (some) => new URLSearchParams(some)],
    ["a FormData", formOf],
  ])("gives one change for %s in another order", (_, make) => {
    const options = { ...ORDER, types: { Dto } };
    const [a, b] = [make(pairs), make(pairs.toReversed())];
    const [before, after] = [plain(a, ORDER), plain(b, ORDER)];
    const change = { kind: "changed", before, after };
    expect(diff(a, b, options)).toEqual([{ path: "$", ...change }]);
    expect(diff({ sort: a, n: 1 }, { sort: b, n: 2 }, options)).toEqual([
      { path: "$.sort", ...change },
      { path: "$.n", kind: "changed", before: "1", after: "2" },
    ]);
  });

  it("gives only the children that differ, if any do", () => {
    expect(diff({ a: 1, b: 2 }, { c: 3, b: 2, a: 1 }, ORDER)).toEqual([
      { path: "$.c", kind: "added", after: "3" },
    ]);
    expect(diff(new Set([3, 1, 2]), new Set([2, 3]), ORDER)).toEqual([
      { path: "$.has(1)", kind: "removed", before: "1" },
    ]);
  });

  /** A deep copy, in which `next` chooses the objects, Sets and Maps that are reversed. */
  function reordered(value, next) {
    const copy = (child) => reordered(child, next);
    const parts = (items) => (next() ? items.toReversed() : items).map(copy);
    if (Array.isArray(value)) return Object.assign([], value, value.map(copy));
    if (value instanceof Set) return Object.assign(new Set(parts([...value])), value);
    if (value instanceof Map) return Object.assign(new Map(parts([...value])), value);
    if (value?.constructor !== Object) return value;
    return Object.fromEntries(parts(Reflect.ownKeys(value).map((key) => [key, value[key]])));
  }

  it("is empty exactly when the texts are equal", () => {
    const agrees = (a, other, choices, options) => {
      for (const b of [other, reordered(a, () => choices.next().value)]) {
        const isSame = plain(a, options) === plain(b, options);
        expect([isEqual(a, b, options), diff(a, b, options).length === 0]).toEqual([
          isSame,
          isSame,
        ]);
      }
    };
    fc.assert(fc.property(values, values, fc.infiniteStream(fc.boolean()), anyOptions, agrees), {
      numRuns: 1000,
    });
  });

  it("gives only the innermost of 50,000 levels that are all in another order", () => {
    const nested = (wrap) => list(50_000, String).reduce(wrap, 0);
    const [a, b] = [nested((n) => ({ n, x: 1 })), nested((n) => ({ x: 1, n }))];
    expect(diff(a, b, { ...ORDER, maxDepth: Infinity })).toEqual([
      {
        path: `$${".n".repeat(49_999)}`,
        kind: "changed",
        before: '{"n":0,"x":1}',
        after: '{"x":1,"n":0}',
      },
    ]);
  });
});
