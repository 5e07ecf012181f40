import { EventEmitter } from "node:events";
import { canonical } from "hashwright/canonical";
import { expect, it } from "vitest";
import { followAdvice } from "../support/advice.js";

const hide = (object, key, value) => Object.defineProperty(object, key, { value });

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Point3 extends Point {}
class Marker {}
class Price extends Point {
  toJSON() {
    return this.x;
  }
}
class Registry extends Map {}
class Stack extends Array {}
class HttpError extends Error {}
class Stamp extends Date {}
class Bytes extends Uint8Array {}
const scope = { Point, Point3, Marker, Price, Registry, Stack, HttpError, Stamp, Bytes };

const BUILT_INS = {
  array: (n) => [n],
  Date: (n) => new Date(n),
  RegExp: (n) => new RegExp(`${n}`),
  Map: (n) => new Map([[1, n]]),
  Set: (n) => new Set([n]),
  Error: (n) => new TypeError(`${n}`),
  Buffer: (n) => Buffer.of(n),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(n).buffer),
  Number: (n) => Object(n),
  URL: (n) => new URL(`a:${n}`),
  Headers: (n) => new Headers({ n }),
};

it.each(
  Object.entries({
    "a class": (n) => new Point(n),
    "a class with a toJSON": (n) => new Price(n),
    "a class with a hidden key": (n) => hide(new Point(n), "id", 0),
    "a class with no field": (n) => [new Marker(), n],
    "a plain object with a hidden key": (n) => hide({ n }, "~standard", () => {}),
    "a plain object with a toJSON": (n) => ({ toJSON: () => n }),
    "inherited data": (n) => Object.assign(Object.create({ a: 1 }), { n }),
    "a Map's subclass": (n) => new Registry([[1, n]]),
    "an array's subclass": (n) => Stack.of(n),
    "an Error's subclass": (n) => new HttpError(`${n}`),
    "a Date's subclass": (n) => new Stamp(n),
    "a typed array's subclass": (n) => Bytes.of(n),
    "a symbol on an array": (n) => Object.assign([], { [Symbol.for("a")]: n }),
    "a RegExp part of the way through": (n) => Object.assign(/a/g, { lastIndex: n }),
    ...Object.fromEntries(
      Object.entries(BUILT_INS).flatMap(([name, make]) => [
        [`the content of a ${name} with a hidden key`, (n) => hide(make(n), "id", 0)],
        [`the second hidden key of a ${name}`, (n) => hide(hide(make(0), "id", 0), "x y", n)],
      ]),
    ),
  }),
)("the advice for %s gives texts that tell two values apart", (_, make) => {
  expect(() => canonical(make(1), { strict: true })).toThrow(/Under strict/);
  const [ones, twos] = [1, 2].map((n) => followAdvice({ value: make(n) }, scope));
  expect(ones.filter((text) => twos.includes(text))).toEqual([]);
  expect(followAdvice({ value: make(1) }, scope)).toEqual(ones);
});

it("says to put a subclass before its base, and that works", () => {
  const attempt = () => canonical(new Point3(1), { strict: true, types: { Point } });
  expect(attempt).toThrow(/before the entry for its base class/);
  expect(followAdvice(new Point3(1), scope, { Point })).toContain('Named("Point3",{"x":1})');
});

it.each([
  ["a function in a field", new Point(() => {})],
  ["a hidden key", hide(new Point(1), "id", 1)],
  ["unregistered symbols", new EventEmitter()],
  [
    "only private state",
    new (class Secret {
      get value() {
        return 1;
      }
    })(),
  ],
])("does not offer the bare class of an instance with %s", (_, value) => {
  expect(() => canonical(value, { strict: true })).toThrow(/^(?!.*, or \{).*Under strict/);
});
