import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { Readable, Writable } from "node:stream";
import { canonical, Instance, Source } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { refusalOf, textByAdvice } from "../support/advice.js";

const hide = (object, key, value) => Object.defineProperty(object, key, { value });

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Point3 extends Point {}
class Price extends Point {
  toJSON() {
    return this.x;
  }
}
class Money {
  #cents;
  currency = "EUR";
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
class Euro extends Money {}
class Bag {
  #items;
  kind = "bag";
  constructor(...items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}
class Vault {
  #secret;
  constructor(secret) {
    this.#secret = secret;
  }
  reveal() {
    return this.#secret;
  }
}
class Registry extends Map {}
class Stack extends Array {}
class HttpError extends Error {}
class Stamp extends Date {}
class Bytes extends Uint8Array {}

class EmptyDto {}
class ListDto {
  page = 1;
  constructor(search) {
    this.search = search;
  }
  get offset() {
    return this.page * 20;
  }
}

it.each([
  ["a class", (n) => new Point(n)],
  ["a class with a getter", (n) => new ListDto(`${n}`)],
  ["a class with a toJSON", (n) => Object.assign(new Price(1), { n })],
  ["a class with a hidden field", (n) => hide(new Point(1), "id", n)],
  ["a class with a function in a field", (n) => new Point([() => 1, () => 2][n - 1])],
  ["an emitter", (n) => Object.assign(new EventEmitter(), { n })],
])("the advice for %s tells two values apart", (_, make) => {
  const [text, again, other] = [1, 1, 2].map((n) => textByAdvice(make(n)));
  expect(text).toMatch(/^Accepted as Named\("Instance",/);
  expect([again === text, other === text]).toEqual([true, false]);
  expect(refusalOf(make(1))).toContain("If its class's name and its fields tell it from any other");
});

const entryFor = (name, test = `v instanceof ${name}`) =>
  `what counts with types: { ${name}: { is: (v) => ${test}, read: (v: ${name}) => … } }. See docs/libraries.md.`;

const named = (name, Base) => ({ [name]: class extends Base {} })[name];

const ADVICE = [
  ["an empty class", () => new EmptyDto(), "pass types: { Instance }"],
  [
    "a function",
    () => () => {},
    "types: { Source }, from 'hashwright/canonical'. It counts the name and source, and does not see what the function closes over.",
  ],
  [
    "a bound function",
    () => refusalOf.bind(null),
    "It is bound, native or bytecode, so it has no source.",
  ],
  ["a native function", () => Math.max, "so it has no source."],
  [
    "a Promise",
    () => Promise.resolve(),
    "Await it to count its result. But for a query builder, hash its SQL and parameters.",
  ],
  ["a thenable", () => Object.create({ ["then".trim()]() {} }), "hash its SQL and parameters."],
  ["a Node stream", () => Readable.from([]), "Hash it with hashery.digest"],
  ["a web stream", () => new ReadableStream(), "Hash it with hashery.digest"],
  ["a stream that cannot be read", () => new Writable(), `Say ${entryFor("Writable")}`],
  ["a Blob", () => new Blob([]), "Use fingerprintAsync"],
  [
    "no field",
    () => new Vault(1),
    `If it has no state, pass types: { Vault }. If not, say ${entryFor("Vault")}`,
  ],
  ["private members", () => new Money(1), `. Say ${entryFor("Money")}`],
  ["private members in a base class", () => new Euro(1), `. Say ${entryFor("Euro")}`],
  ["private items", () => new Bag(1), `. Say ${entryFor("Bag")}`],
  ...[Registry, Stack, HttpError, Stamp, Bytes].map((Class) => [
    Class.name,
    () => new Class(),
    `. Say ${entryFor(Class.name)}`,
  ]),
  ["a WeakMap", () => new WeakMap(), `. Say ${entryFor("WeakMap")}`],
  ["inherited data", () => Object.create({ a: 1 }), `. Say ${entryFor("Name", "…")}`],
  [
    "a hidden key",
    () => hide({}, "id", 1),
    `field id would not count. Say ${entryFor("Name", "…")}`,
  ],
  ...["M", "Map", "_Dto"].map((name) => [
    `the name ${name}, which its user cannot write`,
    () => new (named(name, Money))(),
    entryFor("Name", "…"),
  ]),
  ["a long name", () => new (named(`A${"a".repeat(47)}`, Vault))(), entryFor("Name")],
  [
    "the longest name that is used",
    () => new (named(`A${"a".repeat(19)}`, Vault))(),
    "types: { Aaaa",
  ],
  ["an unregistered symbol", () => Symbol("a"), "Use Symbol.for, or a replacer"],
];

describe.each(ADVICE)("the refusal of %s", (_, make, advice) => {
  it("has its fixed text, and never offers strict: false", () => {
    expect(refusalOf({ a: make() })).toMatch(/^Cannot hash .* at \$\.a\. /);
    expect(refusalOf(make())).toContain(advice);
    expect(refusalOf(make())).not.toContain("strict: false");
  });

  it("offers each of our entries exactly if that matches", () => {
    const value = make();
    for (const [name, { is }] of Object.entries({ Instance, Source })) {
      expect(refusalOf(value).includes(name)).toBe(Object(value) === value && is(value));
    }
  });

  it("takes at most 400 characters, however long the path", () => {
    const deep = Array(50)
      .fill("k".repeat(300))
      .reduce((inner, key) => ({ [key]: inner }), make());
    expect(refusalOf(deep)).toContain(advice);
    expect(refusalOf(deep).length).toBeLessThanOrEqual(400);
  });
});

it("says of a graph that passes maxLength to read its neighbours by id, and that works", () => {
  const users = Array.from({ length: 11 }, (_, id) => ({ id }));
  for (const user of users) user.friends = users.filter((other) => other !== user);
  expect(() => canonical(users, { maxLength: 1e6 })).toThrow(
    /graph .* reads each neighbour by its id/,
  );
  const User = { is: (v) => "friends" in v, read: (v) => [v.id, v.friends.map(({ id }) => id)] };
  expect(canonical(users, { types: { User } })).toMatch(/^\[Named\("User",\[0,\[1,2,/);
});

it("takes the errors of Node's own checks, as it takes those of the system", () => {
  const caught = (attempt) => {
    try {
      attempt();
    } catch (error) {
      return error;
    }
  };
  const error = caught(() => Buffer.alloc(-1));
  const text = `Error${JSON.stringify({ code: error.code, message: error.message, name: "RangeError" })}`;
  expect(canonical(error)).toBe(text);
  expect(canonical(error, { types: { RangeError } })).toBe(`Named("RangeError",${text})`);
  expect(canonical(caught(() => readFileSync("no such file")))).toContain('"code":"ENOENT"');
});

it("says to put a subclass before its base, and that works", () => {
  expect(refusalOf(new Point3(1), { Point })).toMatch(
    /only its base class.*Put the new entry first/,
  );
  expect(refusalOf(new Point3(1), { Point3, Point })).toBe('Accepted as Named("Point3",{"x":1})');
  expect(refusalOf(new Point3(1), { Instance, Point })).toMatch(/^Accepted as Named\("Instance"/);
});

class Upload extends File {
  get extension() {
    return this.name.split(".").pop();
  }
}

it.each([
  ["a subclass of File", () => new Upload(["a"], "a.png")],
  ["a File with a field", () => Object.assign(new File(["a"], "a.png"), { path: "b/a.png" })],
])("says to digest %s, whose getters do not show its bytes", (_, make) => {
  expect(refusalOf(make())).toMatch(/hashery\.digest, and put the digest in the value\.$/);
  expect(refusalOf(make())).not.toMatch(/getters/);
});
