import { createSecretKey } from "node:crypto";
import { Readable, Writable } from "node:stream";
import { canonical, createCanonical, fingerprint } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { list } from "../support/data.js";
import { foreign } from "./pairs.js";

class Secret {
  #value = 1;
  get value() {
    return this.#value;
  }
}

const upload = new FormData();
upload.append("file", new Blob(["a"]));

it.each(
  Object.entries({
    function: () => {},
    class: Secret,
    "unregistered symbol": Symbol("a"),
    "well-known symbol": Symbol.iterator,
    Promise: Promise.resolve(),
    "Promise of another realm": foreign("Promise.resolve()"),
    WeakMap: new WeakMap(),
    "WeakMap with a field": Object.assign(new WeakMap(), { a: 1 }),
    WeakSet: new WeakSet(),
    WeakRef: new WeakRef({}),
    Blob: new Blob(["a"]),
    File: new File(["a"], "a"),
    "FormData with a file": upload,
    "web stream": new ReadableStream(),
    "Node readable": Readable.from([]),
    "Node writable": new Writable(),
    "array iterator": [1].values(),
    "Map iterator": new Map().keys(),
    generator: (function* () {})(),
    "async generator": (async function* () {})(),
    Request: new Request("https://example.com"),
    Response: new Response("a"),
    AbortSignal: new AbortController().signal,
    "Intl formatter": new Intl.NumberFormat(),
    KeyObject: createSecretKey(Buffer.from("a")),
    "instance with only private fields": new Secret(),
    "look-alike of a Map": Object.create(Map.prototype),
    "Proxy that hides a Map's methods from it": new Proxy(new Map([[1, 2]]), {}),
  }),
)("refuses a %s, with its path", (_, value) => {
  const attempt = () => canonical({ user: { files: [0, 1, value] } });
  expect(attempt).toThrow(TypeError);
  expect(attempt).toThrow(/ at \$\.user\.files\[2\]\. .*replacer/);
  expect(canonical({ a: 1 })).toBe('{"a":1}');
});

it.each([
  [() => {}, "$"],
  [{ "a b": () => {} }, '$["a b"]'],
  [{ [Symbol("own")]: 1 }, "$[Symbol(own)]"],
  [new Map([["k", [() => {}]]]), '$.get("k")[0]'],
  [new Map([[() => {}, 1]]), "$.keys()[0]"],
  [new Set([1, () => {}]), "$[1]"],
  [{ a: { toJSON: () => [() => {}] } }, "$.a.toJSON()[0]"],
])("gives the path %#", (value, path) => {
  expect(() => canonical(value)).toThrow(` at ${path}. `);
});

it("passes on the error of a getter", () => {
  const value = {
    get a() {
      throw new SyntaxError("mine");
    },
  };
  expect(() => canonical(value)).toThrow(SyntaxError);
});

describe("replacer", () => {
  it("is called as JSON.stringify calls one", () => {
    const value = { a: [1, { b: 2 }], c: "drop", d: ["drop"] };
    const record = (calls) =>
      function (key, item) {
        calls.push([this, key, item]);
        return item === "drop" ? undefined : item;
      };
    const [ours, theirs] = [[], []];
    expect(createCanonical({ replacer: record(ours) })(value)).toBe(
      '{"a":[1,{"b":2}],"d":[undefined]}',
    );
    JSON.stringify(value, record(theirs));
    expect(ours).toEqual(theirs);
  });

  it("sees a value before its toJSON", () => {
    const replacer = (_, value) =>
      value instanceof Date ? value.getUTCFullYear() : (value.id ?? value);
    expect(createCanonical({ replacer })([new Date(0), { id: 7, toJSON: () => 0 }])).toBe(
      "[1970,7]",
    );
  });

  it("handles refused types anywhere, and drops entries by key", () => {
    const replacer = (key, value) => {
      if (key === "time") return undefined;
      return value instanceof Secret ? value.value : value;
    };
    const value = new Map([
      [new Secret(), new Set([new Secret()])],
      ["time", 5],
    ]);
    expect(createCanonical({ replacer })(value)).toBe("Map{1:Set[1]}");
  });

  it("drops an entry by its key even if its value is undefined, and by the key's value", () => {
    const text = (replacer, ...entries) => createCanonical({ replacer })(new Map(entries));
    const dropKey = (key, value) => (key === "traceId" ? undefined : value);
    expect(text(dropKey, ["traceId", undefined], ["a", undefined])).toBe('Map{"a":undefined}');
    const dropValue = (_, value) => (value instanceof Secret || value === null ? undefined : value);
    expect(text(dropValue, [new Secret(), 1], [null, 2], [undefined, 3], [4, undefined])).toBe(
      "Map{4:undefined,undefined:3}",
    );
    const convert = (key, value) => (key === "at" ? value?.toISOString() : value);
    expect(text(convert, ["at", undefined])).toBe('Map{"at":undefined}');
  });

  it("may itself call canonical", () => {
    const replacer = (key, value) => (key === "b" ? canonical(value) : value);
    expect(createCanonical({ replacer })({ a: 1, b: [2], c: 3 })).toBe('{"a":1,"b":"[2]","c":3}');
    expect(fingerprint({ a: 1, b: [2] }, { replacer })).toBe(fingerprint({ a: 1, b: "[2]" }));
  });
});

describe("limits", () => {
  const nested = (depth) => list(depth, String).reduce((inner) => [inner], 0);

  it("take 10,000 levels by default, and any depth on request", () => {
    expect(canonical(nested(10_000))).toHaveLength(20_001);
    expect(() => canonical(nested(10_001))).toThrow(RangeError);
    expect(() => canonical(nested(20_000))).toThrow(/maxDepth \(10000 levels\)/);
    expect(createCanonical({ maxDepth: Infinity })(nested(100_000))).toHaveLength(200_001);
  });

  it.each([["é"], [[1, 2]], [{ a: null }], [new Set([2, 1])], [Uint8Array.of(1)]])(
    "count the bytes of %j exactly",
    (value) => {
      const text = canonical(value);
      const maxLength = Buffer.byteLength(text);
      expect(createCanonical({ maxLength })(value)).toBe(text);
      expect(() => fingerprint(value, { maxLength: maxLength - 1 })).toThrow(/maxLength/);
    },
  );

  it("count the digits of a bigint exactly", () => {
    for (const value of [9n, -9n, 10n ** 500n - 1n, -(2n ** 1000n), 2n ** 1023n]) {
      const maxLength = `${value}n`.length;
      expect(createCanonical({ maxLength })(value)).toBe(`${value}n`);
      expect(() => fingerprint(value, { maxLength: maxLength - 1 })).toThrow(/maxLength/);
    }
  });

  it("let a short text have many fields that are left out", () => {
    const sparse = Object.fromEntries(list(5000, (i) => [`k${i}`, undefined]));
    expect(createCanonical({ maxLength: 7 })([sparse, sparse])).toBe("[{},{}]");
  });

  it("count the depth of a shared part wherever it comes", () => {
    const part = { text: "x".repeat(600) };
    expect(() => fingerprint([...Array(200).fill(part), [part]], { maxDepth: 2 })).toThrow(
      /maxDepth/,
    );
  });

  it("stop a toJSON or a replacer that makes new levels for ever", () => {
    const endless = () => ({ toJSON: () => [endless()] });
    expect(() => canonical(endless())).toThrow(/maxDepth/);
    expect(() => fingerprint(1, { replacer: (_, value) => [value] })).toThrow(/maxDepth/);
  });

  it.each([{ maxDepth: -1 }, { maxLength: 0.5 }, { replacer: ["a"] }])("refuse %j", (options) => {
    expect(() => createCanonical(options)).toThrow(Object.keys(options)[0]);
  });
});
