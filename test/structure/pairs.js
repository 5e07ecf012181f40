// Values that must share a text, and values that must not.
import vm from "node:vm";

export const foreign = (code) => vm.runInNewContext(`(${code})`);

/** A Proxy such as reactive state libraries make: it runs methods on the real object. */
export const reactive = (value) =>
  new Proxy(value, {
    get: (target, key) =>
      typeof target[key] === "function" && key !== "constructor"
        ? target[key].bind(target)
        : target[key],
  });

const tap = (value, change) => {
  change(value);
  return value;
};
const map = (...entries) => new Map(entries);
const set = (...members) => new Set(members);
const withFields = Object.assign;
const form = (...pairs) => tap(new FormData(), (data) => pairs.map((pair) => data.append(...pair)));
const holding = (value) => ({ toJSON: () => value });
const tagged = (tag, fields) => ({ [Symbol.toStringTag]: tag, ...fields });
const ring = (...ids) => tap(new Set(), (owner) => ids.map((id) => owner.add({ id, owner })));
const [A, B] = [Symbol.for("a"), Symbol.for("b")];
const shared = { x: 1 };
const bytes = Uint8Array.of(9, 9, 1, 2, 9, 9);

class Point {
  x = 1;
}
class Minified {
  x = 1;
}

/** Each row: a rule, then values that it makes equal. No two rows may share a text. */
export const ALIKE = [
  ["order of keys", { a: 1, b: 2 }, { b: 2, a: 1 }],
  ["order of symbol keys", { [A]: 1, [B]: 2 }, { [B]: 2, [A]: 1 }],
  ["order of entries", map(["a", 1], ["b", 2]), map(["b", 2], ["a", 1])],
  ["order of equal keys", map([{}, 1], [{}, 2]), map([{}, 2], [{}, 1])],
  ["order of members", set(1, "1", { a: 1 }, [2]), set([2], { a: 1 }, "1", 1)],
  ["order of cyclic members", ring(1, 2, 3), ring(3, 1, 2)],
  ["order of parameters", new URLSearchParams("a=1&b=2"), new URLSearchParams("b=2&a=1")],
  ["order and case of headers", new Headers({ A: "1", b: "2" }), new Headers({ B: "2", a: "1" })],
  ["order of form fields", form(["a", "1"], ["b", "2"]), form(["b", "2"], ["a", "1"])],
  [
    "kind of record",
    ...[
      { x: 1 },
      Object.freeze({ x: 1 }),
      withFields(Object.create(null), { x: 1 }),
      foreign("{x: 1}"),
    ],
    ...[new Point(), new Minified(), new Proxy({ x: 1 }, {}), new Proxy(new Point(), {})],
    Object.defineProperty({}, "x", { get: () => 1, enumerable: true }),
    Object.defineProperty({ x: 1 }, "hidden", { value: 2 }),
    { x: 1, y: undefined, [A]: undefined },
  ],
  ["empty record", {}, Object.create(null), foreign("{}"), { a: undefined }],
  [
    "kind of array",
    [7],
    Object.freeze([7]),
    foreign("[7]"),
    new Proxy([7], {}),
    class extends Array {}.from([7]),
  ],
  [
    "kind of Map",
    map([1, 2]),
    foreign("new Map([[1, 2]])"),
    reactive(map([1, 2])),
    new (class extends Map {})([[1, 2]]),
  ],
  ["kind of Set", set(7), foreign("new Set([7])"), reactive(set(7))],
  ["kind of Date", new Date(5), foreign("new Date(5)"), reactive(new Date(5))],
  ["invalid Date", new Date(Number.NaN), new Date("never")],
  ["kind of RegExp", /a/gi, foreign("/a/ig"), reactive(/a/gi), withFields(/a/gi, { lastIndex: 1 })],
  [
    "kind of Error",
    new TypeError("m"),
    foreign('new TypeError("m")'),
    new Proxy(new TypeError("m"), {}),
    withFields(new TypeError("m"), { stack: "" }),
  ],
  [
    "kind of URL",
    new URL("https://example.com"),
    new URL("HTTPS://example.com:443/"),
    reactive(new URL("https://example.com")),
  ],
  [
    "kind of bytes",
    Uint8Array.of(1, 2),
    Buffer.from([1, 2]),
    bytes.subarray(2, 4),
    foreign("Uint8Array.of(1, 2)"),
    new Proxy(Uint8Array.of(1, 2), {}),
  ],
  [
    "kind of buffer",
    Uint8Array.of(1, 2).buffer,
    foreign("Uint8Array.of(1, 2).buffer"),
    reactive(Uint8Array.of(1, 2).buffer),
  ],
  [
    "window of a DataView",
    new DataView(bytes.buffer, 2, 2),
    new DataView(Uint8Array.of(1, 2).buffer),
  ],
  ["shared or copied", [shared, shared], [{ x: 1 }, { x: 1 }]],
  ["sign of zero", 0, -0, Object(-0)],
  [
    "zero and NaN in floats",
    Float64Array.of(0, Number.NaN),
    new Float64Array(BigUint64Array.of(1n << 63n, -1n).buffer),
  ],
  ["hole or undefined", [undefined, 1], withFields([], { 1: 1 })],
  [
    "boxed",
    ["s", 1, true, 1n, A],
    ["s", 1, true, 1n, A].map(Object),
    foreign('["s", 1, true, 1n, Symbol.for("a")].map(Object)'),
  ],
  [
    "owner of toJSON",
    holding("t"),
    new (class {
      toJSON() {
        return "t";
      }
    })(),
  ],
];

/** No two of these share a text. */
export const APART = [
  ...[1, "1", 1n, "1n", true, "true", null, "null", undefined, "undefined", "", Number.NaN, "NaN"],
  ...[Infinity, -Infinity, A, B, "a", 'Symbol("a")', Symbol.for("")],
  ...[
    [],
    [[]],
    [null],
    [undefined],
    [undefined, undefined],
    [1, 2],
    [2, 1],
    [[1], 2],
    [1, [2]],
    ["1,2"],
    ["1", "2"],
    ['1","2'],
  ],
  ...[
    { a: null },
    { a: 1 },
    { a: "1" },
    { 'a":1,"b': 2 },
    { 0: 1, 1: 2 },
    { [A]: 1 },
    { 'Symbol("a")': 1 },
  ],
  ...[
    "\ud800",
    "\ud801",
    "\ufffd",
    "\\ud800",
    { "\ud800": 1 },
    { "\ufffd": 1 },
    "\u00e9",
    "e\u0301",
  ],
  ...[
    '{"__proto__":1}',
    '{"__proto__":{}}',
    '{"constructor":1}',
    '{"toJSON":1}',
    '{"toJSON":2}',
    '{"then":1}',
  ].map((text) => JSON.parse(text)),
  ...[
    new Date(0),
    new Date(1),
    new Date(0).toISOString(),
    "Date(0)",
    holding(new Date(0).toISOString()),
  ],
  ...[/a/, /a/g, /b/, "/a/"],
  ...[map(), set(), map(["a", 1]), map(["a", undefined]), map(["1", 1]), map([1, 1]), [["a", 1]]],
  ...[
    set(1, 2),
    set([1, 2]),
    set("1", "2"),
    set(12),
    set({}),
    set({}, {}),
    set(undefined),
    set(set(1), 2),
    set(1, set(2)),
  ],
  ...[
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ].map((Kind) => new Kind(new ArrayBuffer(8))),
  ...[
    new ArrayBuffer(8),
    new ArrayBuffer(7),
    new SharedArrayBuffer(8),
    new DataView(new ArrayBuffer(8)),
  ],
  ...[new Error("m"), new Error("n"), new RangeError("m"), { name: "Error", message: "m" }],
  ...[
    new Error("m", { cause: 1 }),
    new Error("m", { cause: 2 }),
    withFields(new Error("m"), { code: 1 }),
  ],
  ...[
    new AggregateError([1], "m"),
    new AggregateError([2], "m"),
    new DOMException("m", "AbortError"),
    new DOMException("n", "AbortError"),
  ],
  ...[new URL("https://example.com/a"), "https://example.com/a"],
  ...["a=1", "a=1&a=2", "a=2&a=1", "a=1%26a%3D2"].map((query) => new URLSearchParams(query)),
  ...[new Headers({ a: "1" }), form(["a", "1"]), form(["a", "1"], ["a", "1"])],
  ...[
    tagged("Map"),
    tagged("Set"),
    tagged("Date"),
    tagged("Map", { a: 1 }),
    tagged("Uint8Array", { 0: 0 }),
  ],
  ...[holding(1), holding({ a: 1 }), holding(undefined)],
  ...[
    withFields([1, 2], { total: 1 }),
    withFields(map(), { a: 1 }),
    withFields(new Date(0), { zone: "x" }),
  ],
  tap({ a: {} }, (root) => withFields(root.a, { up: root })),
  tap({ a: {} }, (root) => withFields(root.a, { up: root.a })),
  { a: { up: "Cycle(1)" } },
];
