import { createSecretKey } from "node:crypto";
import { Readable, Writable } from "node:stream";
import { describe, expect, it } from "vitest";
import { list } from "../support/data.js";
import { canonical, createCanonical, fingerprint } from "../support/lenient.js";
import { foreign } from "./pairs.js";

class Secret {
  #value = 1;
  get value() {
    return this.#value;
  }
}

const withTag = (value, methods = {}) =>
  Object.assign(
    Object.create(
      Object.defineProperty(methods, Symbol.toStringTag, { value, configurable: true }),
    ),
    { parts: [1] },
  );

class NativeBlob {
  _data = { blobId: "1b4e28ba", size: 1 };
  get size() {
    return this._data.size;
  }
  get type() {
    return "";
  }
  slice() {}
  close() {}
}

it("refuses a file in a FormData with its path, unless the replacer or types takes it", () => {
  const form = new FormData();
  form.append("z", "text");
  for (const name of ["a.txt", "b.txt"]) form.append("file", new File(["a"], name));
  expect(() => canonical([form])).toThrow(/Blob at \$\[0\]\.get\("file"\)\. .*fingerprintAsync/);
  const calls = [];
  function replacer(key, value) {
    if (this === form) calls.push(key);
    return value.name === "a.txt" ? undefined : value instanceof File ? [value.name] : value;
  }
  expect(canonical(form, { replacer })).toBe('FormData(["file",["b.txt"]],["z","text"])');
  expect(calls).toEqual(["file", "file"]);
  const types = { A: { is: (v) => v.name === "a.txt", read: (file) => file.size } };
  expect(() => canonical(form, { types })).toThrow('$.getAll("file")[1]');
  types.A.is = (v) => v instanceof File;
  expect(canonical(form, { types })).toBe(
    'FormData(["file",Named("A",1)],["file",Named("A",1)],["z","text"])',
  );
});

it("still takes an empty typed array through a Proxy", () => {
  expect(canonical(new Proxy(new Uint8Array(0), {}))).toBe('Uint8Array("")');
});

describe.each([false, true])("with strict: %s, looking at a value", (strict) => {
  class Schema {
    a = 1;
  }

  it.each([{ a: 1 }, new Schema(), new Error("m")])(
    "reads only toJSON and keys of %o",
    (target) => {
      const read = [];
      const get = (_, key) => read.push(key) && target[key];
      canonical(new Proxy(target, { get }), { strict, types: { Schema } });
      expect(read.length).toBeGreaterThan(0);
      expect(read.filter((key) => !(key in target) && key !== "toJSON")).toEqual([]);
    },
  );

  it("runs no getter to find out what it is", () => {
    class Lazy extends Schema {}
    for (const key of "then pipe on next cloneNode nodeType arrayBuffer stream slice size type".split(
      " ",
    )) {
      Object.defineProperty(Lazy.prototype, key, { get: () => expect.unreachable(key) });
    }
    expect(canonical(new Lazy(), { strict, types: { Lazy } })).toBe('Named("Lazy",{"a":1})');
  });
});

it.each([{}, { a: 1 }])("reads toJSON as JSON.stringify does, from a Proxy around %j", (target) => {
  const lazy = new Proxy(target, { get: (_, key) => ({ toJSON: () => 5 })[key] });
  expect(canonical(lazy)).toBe(`toJSON(${JSON.stringify(lazy)})`);
  expect(() => canonical(lazy, { strict: true })).toThrow(/toJSON/);
});

it.each([false, true])(
  "reads no symbol from params as SvelteKit tracks them, strict: %s",
  (strict) => {
    const used = new Set();
    const params = new Proxy({ slug: "a" }, { get: (target, key) => used.add(key) && target[key] });
    expect(canonical(params, { strict })).toBe('{"slug":"a"}');
    expect([...used]).toEqual(["toJSON", "slug"]);
  },
);

it("takes a Proxy that throws for keys that it lacks, and passes on the error of a getter", () => {
  const get = (target, key) => (key in target ? target[key] : expect.unreachable(key));
  expect(canonical(new Proxy({ a: 1 }, { get }), { strict: true })).toBe('{"a":1}');
  const broken = Object.defineProperty({}, "toJSON", { get: () => expect.unreachable("own") });
  expect(() => canonical(broken)).toThrow(/own/);
});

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
    "look-alike of a typed array": Object.create(Uint8Array.prototype),
    ...Object.fromEntries(
      ["FormData", "Headers", "URLSearchParams", "URL", "DOMException", "Blob"].map((name) => [
        `class that has only the tag of ${name}`,
        withTag(name),
      ]),
    ),
    "FormData that gives no pairs": withTag("FormData", {
      [Symbol.iterator]: () => ["ab"].values(),
    }),
    "Blob of React Native": new NativeBlob(),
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
  expect(attempt).toThrow(
    / at \$\.user\.files\[2\]\. (Await it|.*hashery\.digest|.*replacer|.*types: \{)/,
  );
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

  it.each([
    [{ a: 1, files: [1, new Uint8Array(600)], z: 1 }, "$.files[1]"],
    [{ a: "x".repeat(990), b: "y".repeat(20), c: 1 }, "$.b"],
    [new Map([["k", ["é".repeat(600)]]]), '$.get("k")[0]'],
  ])("say where maxLength was passed, and raising it works %#", (value, path) => {
    for (const call of [canonical, fingerprint]) {
      expect(() => call(value, { maxLength: 1000 })).toThrow(
        `maxLength (1000 bytes) at ${path}. Binary data counts twice`,
      );
      expect(call(value, { maxLength: 2000 })).toBe(call(value));
    }
  });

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

it.each([
  ["a string key", { ["k".repeat(5000)]: () => {} }, /at \$\.k{199}…\. /],
  ["a Map's string key", new Map([["k".repeat(5000), () => {}]]), /at \$\.get\("k{194}…\. /],
  ["a Map's bigint key", new Map([[1n << 5000n, () => {}]]), /at \$\.values\(\)\[0\]\. /],
])("does not print all of %s that is long in a path", (_, value, message) => {
  expect(() => canonical(value)).toThrow(message);
});
