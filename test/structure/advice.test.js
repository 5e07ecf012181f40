import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { canonical } from "hashwright/canonical";
import { expect, it } from "vitest";
import { offersFor, offersThatWork, refusalOf } from "../support/advice.js";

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

it.each([
  ["a class", (n) => new Point(n), ["bare"]],
  ["a class with a toJSON", (n) => new Price(n), ["bare"]],
  ["an iterable with private items", (n) => new Bag(n), ["items"]],
  ["a plain object with a hidden key", (n) => hide({ n }, "~standard", () => {}), ["spread"]],
  ["a Map's subclass", (n) => new Registry([[1, n]]), ["bare"]],
  ["an array's subclass", (n) => Stack.of(n), ["bare"]],
  ["an Error's subclass", (n) => new HttpError(`${n}`), ["bare"]],
  ["a Date's subclass", (n) => new Stamp(n), ["bare"]],
  ["a typed array's subclass", (n) => Bytes.of(n), ["bare"]],
])("every offer for %s tells two values apart", (_, make, offers) => {
  expect(Object.keys(offersFor(make(1)))).toEqual(offers);
  expect(
    offersThatWork(
      () => make(1),
      () => make(2),
    ),
  ).toEqual(offers);
  expect(refusalOf(make(1))).toMatch(
    / See docs\/libraries\.md\. Or pass strict: false, and risk one hash for different values\.$/,
  );
  expect(refusalOf(make(1))).not.toMatch(/export/);
});

class EmptyDto {}

it.each([
  [
    new Point(1),
    /instance of Point at .*\. If its fields hold all of its state, types: \{ Point \} is/,
  ],
  [
    new EmptyDto(),
    /instance of EmptyDto at .*\. If its fields .*, types: \{ EmptyDto \} is enough/,
  ],
  [new Price(1), /\. If its toJSON shows all of its state, types: \{ Price \} is enough/],
])("offers the short form for %o first, with its condition", (value, message) => {
  expect(refusalOf(value)).toMatch(message);
  expect(refusalOf(value)).toMatch(/^[^{]*\{ \w+ \} is enough/);
  expect(refusalOf(value, { Name: value.constructor })).toMatch(/^Accepted/);
});

it.each(["M", "Map", "_Dto"])("does not name a class %s, which its user cannot write", (name) => {
  const { [name]: Class } = { [name]: class extends Point {} };
  expect(refusalOf(new Class(1))).toMatch(/listing its class in types is enough/);
  expect(refusalOf(new Class(1))).not.toMatch(new RegExp(`instanceof|\\b${name}\\b`));
});

it("says to await a Promise, and that a function that is left out no longer counts", () => {
  expect(refusalOf([Promise.resolve(1)])).toBe("Cannot hash a Promise at $[0]. Await it first.");
  expect(refusalOf([() => {}])).toMatch(/leaves out no longer counts/);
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

it.each([
  ["only private state", new Vault(1)],
  ["a function in a field", new Point(() => {})],
  ["a hidden key", hide(new Point(1), "id", 1)],
  ["unregistered symbols", new EventEmitter()],
  ["only a hidden key", hide({}, "id", 1)],
  ["only inherited data", Object.create({ a: 1 })],
])("offers neither the bare class nor a spread for an object with %s", (_, value) => {
  expect(refusalOf(value)).toMatch(/Under strict/);
  expect(offersFor(value)).toEqual({});
});

it.each([Money, Euro])("points to the getters of %o, and not to its fields", (Class) => {
  expect(refusalOf(new Class(1))).toMatch(/the getters that give its state/);
  expect(offersFor(new Class(1))).toEqual({});
});

it("names the hidden field of a built-in, beside its items", () => {
  expect(refusalOf(hide(new Map(), "id", 1))).toMatch(/field id would.*\[\.\.\.v\]; that field /);
});

it("says to put a subclass before its base, and that works", () => {
  expect(refusalOf(new Point3(1), { Point })).toMatch(/before the entry for its base class/);
  expect(refusalOf(new Point3(1), { Point3, Point })).toBe('Accepted as Named("Point3",{"x":1})');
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
  expect(refusalOf(make())).toMatch(/hashery\.digest, and put the digest in the value\. See/);
  expect(refusalOf(make())).not.toMatch(/getters/);
});

it("points a function to types as well as to the replacer, and both work", () => {
  const value = { format: Math.abs };
  expect(() => canonical(value)).toThrow(/a function at \$\.format\. .*replacer.*types/);
  const Code = { is: (v) => typeof v === "function", read: (code) => code.name };
  expect(canonical(value, { types: { Code } })).toBe('{"format":Named("Code","abs")}');
  expect(canonical(value, { replacer: (_, v) => (Code.is(v) ? undefined : v) })).toBe("{}");
});
