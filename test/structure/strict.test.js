import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import * as library from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { ALIKE, APART, foreign, reactive } from "./pairs.js";

const strict = library.createCanonical();
const lenient = library.createCanonical({ strict: false });
const hide = (object, key, value = 1) => Object.defineProperty(object, key, { value });
const add = (object, key = "extra") => Object.assign(object, { [key]: 1 });

class Money {
  currency = "EUR";
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

it.each([
  ["canonical", (value, options) => library.canonical(value, options)],
  ["createCanonical", (value, options) => library.createCanonical(options)(value)],
  ["fingerprint", (value, options) => library.fingerprint(value, options)],
  ["createFingerprint", (value, options) => library.createFingerprint(options)(value)],
  ["fingerprintAsync", (value, options) => library.fingerprintAsync(value, options)],
  ["isEqual", (value, options) => library.isEqual(value, 1, options)],
  ["diff", (value, options) => library.diff(1, value, options)],
])("is the default of %s", async (_, call) => {
  for (const options of [undefined, {}, { keepOrder: true }]) {
    await expect(async () => call(new Money(5), options)).rejects.toThrow(/Under strict/);
  }
  expect(await call(new Money(5), { strict: false })).toEqual(await call({ currency: "EUR" }));
});

const subclassed = (Base, ...args) => new (class Mine extends Base {})(...args);

it.each(
  [
    [
      "a class instance",
      new Money(1),
      /an instance of Money.*types: \{ Money: \{ is: \(v\) => v instanceof Money, read/,
    ],
    [
      "an anonymous class",
      new (class {
        a = 1;
      })(),
      /an object.*private or inherited/,
    ],
    ["inherited data", add(Object.create({ a: 1 })), /inherited/],
    ["a toJSON", { toJSON: () => 1 }, /toJSON may leave/],
    [
      "a toJSON that is passed over",
      {
        toJSON() {
          return this;
        },
      },
      /toJSON/,
    ],
    ["a hidden key", hide({}, "id"), /field id would not count/],
    ...[
      [Error],
      [TypeError],
      [Date, 0],
      [Array],
      [Number, 1],
      [Map],
      [Set],
      [RegExp],
      [Uint8Array],
      [URL, "a:"],
      [Headers],
      [Intl.Locale, "en"],
    ].map(([Base, ...args]) => [
      `a subclass of ${Base.name}`,
      subclassed(Base, ...args),
      /instance of Mine/,
    ]),
    ["an array that inherits items", Object.setPrototypeOf([], [1]), /inherited/],
    ...[[], new Date(0), /a/, new Map(), new Set(), new Error("m")].map((value) => [
      `a hidden key on ${value.constructor.name}`,
      hide(value, "id"),
      /field id/,
    ]),
    ...[
      Uint8Array.of(1),
      Buffer.from("a"),
      new ArrayBuffer(1),
      new DataView(new ArrayBuffer(1)),
      Object(1),
      Object("ab"),
      new URL("a:"),
      new URLSearchParams(),
      new Headers(),
      new FormData(),
    ].map((value) => [`a field on ${value.constructor.name}`, add(value), /field extra/]),
    ["a symbol on an array", add([], Symbol.for("a")), /field Symbol\(a\)/],
    ["a symbol on a URL", add(new URL("a:"), Symbol.for("a")), /field Symbol\(a\)/],
    ["a RegExp part of the way through", Object.assign(/a/g, { lastIndex: 1 }), /lastIndex/],
  ].map(([name, value, message]) => [name, () => value, message]),
)("refuses %s, with its path", (_, get, message) => {
  expect(() => strict({ a: [get()] })).toThrow(message);
  expect(() => library.fingerprint({ a: [get()] })).toThrow(/ at \$\.a\[0\]\. .*types: \{/);
});

it.each(
  [
    [
      "plain data",
      [{ a: [1, { b: null }] }, Object.create(null), { [Symbol.for("a")]: 1 }, /(?<a>.)/.exec("a")],
    ],
    [
      "other realms",
      foreign("[{}, [1], new Date(0), new Map(), new TypeError('m'), Int8Array.of(1)]"),
    ],
    ["Proxies", [{ a: 1 }, [1], new Map([[1, 2]]), new Date(0), Uint8Array.of(1)].map(reactive)],
    ["bytes", [Buffer.from("a"), new Uint8Array(3e6), new SharedArrayBuffer(1)]],
    [
      "errors",
      [new AggregateError([1], "m", { cause: 1 }), add(new RangeError()), new DOMException("m")],
    ],
    ["host objects", [process.env, new Intl.Locale("de"), new Headers({ a: "1" }), Object("ab")]],
  ].map(([name, value]) => [name, () => value]),
)("passes %s with the usual text", (_, get) => {
  expect(strict(get())).toBe(lenient(get()));
});

it("looks for stray string keys in lists of up to 16 items, and for symbols in all", () => {
  for (const stray of [(n) => add(new Uint8Array(n)), (n) => hide(Array(n).fill(0), "extra")]) {
    expect(() => strict(stray(16))).toThrow(/field extra/);
    expect(strict(stray(17))).toBe(lenient(stray(17)));
  }
  expect(() => strict(add(new Uint8Array(1000), Symbol.for("a")))).toThrow(/field Symbol\(a\)/);
});

it.each([1, 16, 17, 1000])(
  "refuses an array of %i whose named key takes the place of a hidden index",
  (length) => {
    const make = () => Object.defineProperty(Array(length).fill(1), 0, { enumerable: false });
    for (const x of [1, 2]) {
      expect(() => strict(Object.assign(make(), { x }))).toThrow(/named keys would not count/);
    }
    expect(strict(make())).toBe(JSON.stringify(make()));
  },
);

it.each([1, 16, 17, 1000])("finds the named key and the symbol of an array of %i", (length) => {
  const make = () => Array(length).fill(1);
  expect(strict(add(make()))).toBe(`${JSON.stringify(make())}&{"extra":1}`);
  expect(() => strict(add(make(), Symbol.for("a")))).toThrow(/field Symbol\(a\)/);
});

it("takes the named keys of an array with holes or hidden indices, if its text has them", () => {
  const hidden = Object.defineProperty([1], 0, { enumerable: false });
  expect(strict(Object.assign(hidden, { x: 2, y: 3 }))).toBe('[1]&{"x":2,"y":3}');
  expect(strict(Object.assign(Array(1), { x: 2 }))).toBe('[undefined]&{"x":2}');
});

function attempt(value) {
  try {
    return strict(value);
  } catch (error) {
    if (!/Under strict/.test(error.message)) throw error;
  }
}

it("never changes a text", () => {
  const values = [...APART, ...ALIKE.flatMap((row) => row.slice(1))].filter(attempt);
  expect(values.length).toBeGreaterThan(150);
  expect(values.map(strict)).toEqual(values.map((value) => lenient(value)));
});

describe("the promise", () => {
  // A value is built from a recipe in which every choice matters. So recipes that differ must not
  // share a text, however their state is hidden.
  const BASES = {
    object: [Object, (Kind, child) => Object.assign(new Kind(), { child })],
    array: [Array, (Kind, child) => Kind.of(child)],
    map: [Map, (Kind, child) => new Kind([[1, child]])],
    set: [Set, (Kind, child) => new Kind([child])],
    error: [Error, (Kind, cause) => new Kind("m", { cause: [cause] })],
  };
  const LEAVES = [
    [Date, 0],
    [RegExp, "a"],
    [Uint8Array, 1],
    [Number, 1],
    [ArrayBuffer, 1],
    [URL, "a:b"],
  ];
  const outside = new WeakMap();
  const HIDING = {
    nothing: (make, Base) => make(Base),
    field: (make, Base, state) => Object.assign(make(Base), { state }),
    symbol: (make, Base, state) => Object.assign(make(Base), { [Symbol.for("state")]: state }),
    hidden: (make, Base, state) => hide(make(Base), "state", state),
    private: (make, Base, state) =>
      make(
        class extends Base {
          #state = state;
          peek() {
            return this.#state;
          }
        },
      ),
    inherited: (make, Base, state) =>
      Object.setPrototypeOf(make(Base), { __proto__: Base.prototype, state }),
    getter(make, Base, state) {
      const value = make(
        class extends Base {
          get state() {
            return outside.get(this);
          }
        },
      );
      outside.set(value, state);
      return value;
    },
    mask: (make, Base, state) => hide(Object.assign(make(Base), { state }), "toJSON", () => "***"),
  };
  const hiding = fc.oneof(
    { weight: 3, arbitrary: fc.constant(["nothing"]) },
    fc.tuple(fc.constantFrom(...Object.keys(HIDING).slice(1)), fc.nat(1)),
  );
  const recipes = fc.tuple(
    fc.tuple(fc.nat(LEAVES.length - 1), hiding),
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(BASES)), hiding), { maxLength: 2 }),
  );

  function build([[leaf, [how, state]], levels]) {
    const [Leaf, argument] = LEAVES[leaf];
    return levels.reduce(
      (child, [base, [how, state]]) =>
        HIDING[how]((Kind) => BASES[base][1](Kind, child), BASES[base][0], state),
      HIDING[how]((Kind) => new Kind(argument), Leaf, state),
    );
  }

  function search(textOf) {
    const firstWith = new Map();
    fc.assert(
      fc.property(recipes, (recipe) => {
        const text = textOf(build(recipe));
        if (text !== undefined && !firstWith.has(text)) firstWith.set(text, recipe);
        return text === undefined || isDeepStrictEqual(firstWith.get(text), recipe);
      }),
      { numRuns: 5000, endOnFailure: true, includeErrorInReport: true },
    );
    return firstWith.size;
  }

  it("holds: values that differ have different texts, or are refused", () => {
    expect(search(attempt)).toBeGreaterThan(300);
  });

  it("does not hold without strict", () => {
    expect(() => search(lenient)).toThrow(/returning false/);
  });
});
