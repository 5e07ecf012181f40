import vm from "node:vm";
import { describe, expect, it } from "vitest";
import { canonical } from "../support/lenient.js";
import { reactive } from "./pairs.js";

const TEXTS = {
  "new Date(0)": "Date(0)",
  "/a/g": 'RegExp("a","g")',
  "new Map([[1, 2]])": "Map{1:2}",
  "new Set([1])": "Set[1]",
  'new TypeError("m")': 'Error{"message":"m","name":"TypeError"}',
  "[1, 's', true, 1n, Symbol.for('a')].map((v) => Object(v))": '[1,"s",true,1n,Symbol("a")]',
  "Int16Array.of(1)": 'Int16Array("0100")',
  "Uint8Array.of(1).buffer": 'ArrayBuffer("01")',
  "new DataView(Uint8Array.of(1).buffer)": 'DataView("01")',
  "({})": "{}",
};

describe.each([
  ["a function", "(Native) => Object.assign(function () {}, { prototype: Native.prototype })"],
  [
    "a bound function",
    "(Native) => Object.defineProperty(Native.bind(), 'prototype', { value: Native.prototype })",
  ],
  ["a Proxy", "(Native) => new Proxy(Native, {})"],
  ["nothing", "() => undefined"],
])("in a realm whose constructors were replaced by %s", (_, wrap) => {
  const realm = vm.createContext();
  vm.runInContext(
    `for (const Native of [Object, Date, RegExp, Map, Set, Error, TypeError, Number, String, Boolean,
      BigInt, Symbol, Int16Array, Uint8Array, ArrayBuffer, DataView]) {
      Object.defineProperty(Native.prototype, "constructor", { value: (${wrap})(Native) });
    }`,
    realm,
  );

  it.each(Object.entries(TEXTS))("%s keeps its text", (code, text) => {
    expect(canonical(vm.runInContext(code, realm))).toBe(text);
  });

  it("a forwarding Proxy still works", () => {
    const values = vm.runInContext("[new Date(0), new Map([[1, 2]])]", realm);
    expect(canonical([...values].map(reactive))).toBe("[Date(0),Map{1:2}]");
  });
});

it("leaves out an own constructor that repeats the class, and no other", () => {
  const date = (value) => Object.assign(new Date(0), { constructor: value });
  expect(canonical(date(Date))).toBe("Date(0)");
  expect(canonical(Object.assign([1], { constructor: Array }))).toBe("[1]");
  expect(canonical(date(1))).toBe('Date(0)&{"constructor":1}');
  expect(() => canonical(date(Map))).toThrow(/a function at \$\.constructor/);
});

it("is not fooled by a class with a built-in's name, tag and methods", () => {
  const look = (name, methods) => {
    const Class = {
      [name]: class {
        at = 1;
      },
    }[name];
    return new (Object.assign(Class.prototype, methods).constructor)();
  };
  const getUTCDay = new Proxy(function getUTCDay() {}, {});
  expect(canonical(look("Date", { getTime: () => 0, getUTCDay }))).toBe('{"at":1}');
  const iterable = { has() {}, [Symbol.iterator]: () => [].values(), [Symbol.toStringTag]: "Map" };
  expect(canonical(look("Map", iterable))).toBe('Tagged("Map"){"at":1}');
  expect(() => canonical(Object.create(Date.prototype))).toThrow(/cannot be reached/);
});

it("names an opaque object whose class has no name", () => {
  const prototype = Object.defineProperty({}, Symbol.toStringTag, {
    value: "",
    configurable: true,
  });
  expect(() => canonical(Object.create(prototype))).toThrow("Cannot hash an opaque host object");
});
