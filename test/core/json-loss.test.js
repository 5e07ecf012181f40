// Under JSON.stringify, a value of which JSON would lose a part is refused.
import { EventEmitter } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import vm from "node:vm";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { canonical } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import { expect, it, onTestFinished, vi } from "vitest";
import { list } from "../support/data.js";
import { ofJson, ofText } from "../support/oracles.js";

const foreign = (code) => vm.runInNewContext(code);
const withField = (object) => Object.assign(object, { code: 1 });

class Vault {
  #secret = 1;
  reveal() {
    return this.#secret;
  }
}
class Gauge {
  get level() {
    return 1;
  }
}
class EmptyDto {}
function Old() {
  this.own = 1;
}
Object.assign(Old.prototype, { kind: "old", method() {} });

class Money {
  #cents = 1;
  currency = "EUR";
  get cents() {
    return this.#cents;
  }
}
const hide = (object, key) => Object.defineProperty(object, key, { value: 1 });

const USUAL =
  /Use fingerprint, or new (Hashery\(|Rendezvous\(choices, )\{ stringify: canonical \}\)\./;
/** `canonical` takes these as they are. */
const STRUCTURE = new RegExp(USUAL);

const LOST = [
  ["function", () => () => {}, USUAL],
  ["symbol", () => Symbol("a"), USUAL],
  ["symbol", () => Symbol.for("a"), STRUCTURE],
  ["NaN", () => Number.NaN, STRUCTURE],
  ["NaN", () => Object(Number.NaN), STRUCTURE],
  ["Infinity", () => Infinity, STRUCTURE],
  ["-Infinity", () => -Infinity, STRUCTURE],
  ["invalid Date", () => new Date(Number.NaN), STRUCTURE],
  ["invalid Date", () => foreign("new Date(NaN)"), STRUCTURE],
  ["Map", () => new Map(), STRUCTURE],
  ["Map", () => withField(new Map()), STRUCTURE],
  ["Map", () => new Proxy(new Map(), {}), STRUCTURE],
  ["Set", () => new Set(["oak"]), STRUCTURE],
  ["Set", () => withField(foreign("new Set()")), STRUCTURE],
  ["RegExp", () => withField(/a/), STRUCTURE],
  ["Error", () => withField(new RangeError("a")), STRUCTURE],
  ["Error", () => withField(foreign("new Error('a')")), STRUCTURE],
  ["Headers", () => new Headers({ a: "1" }), STRUCTURE],
  ["URLSearchParams", () => new URLSearchParams("a=1"), STRUCTURE],
  ["Intl.Locale", () => new Intl.Locale("de"), STRUCTURE],
  ["Promise", () => Promise.resolve(1), /Await it.*query builder/],
  ["Blob", () => new Blob(["a"]), /fingerprintAsync.*hashery\.digest/],
  ["File", () => new File(["a"], "a"), /fingerprintAsync.*hashery\.digest/],
  ["FormData", () => new FormData(), STRUCTURE],
  ["ArrayBuffer", () => new ArrayBuffer(1), STRUCTURE],
  ["DataView", () => new DataView(new ArrayBuffer(1)), STRUCTURE],
  ["WeakMap", () => new WeakMap(), USUAL],
  ["Math", () => Math, USUAL],
  ["Vault", () => new Vault(), USUAL],
  ["Gauge", () => new (class Gauge2 extends Gauge {})(), USUAL],
  ["private state of Money", () => new Money(), USUAL],
  ["private state of Euro", () => new (class Euro extends Money {})(), USUAL],
  ["private state", () => new Proxy(new Money(), {}), USUAL],
  [
    "private state of Page",
    () =>
      new (class Page extends Array {
        #total;
        get total() {
          return this.#total;
        }
      })(),
    USUAL,
  ],
  [
    "private state of Id",
    () =>
      new (class Id extends String {
        #kind;
        get kind() {
          return this.#kind;
        }
      })(),
    USUAL,
  ],
  ["inherited data", () => Object.create({ db: "prod" }), USUAL],
  ["inherited data", () => withField(Object.create(Object.create({ db: null }))), USUAL],
  ["inherited data", () => withField(Object.create(withField(new EmptyDto()))), USUAL],
  ["hidden field id", () => hide({}, "id"), USUAL],
  ["hidden field id", () => hide(new EmptyDto(), "id"), USUAL],
  ["toJSON gives null", () => ({ toJSON: () => null }), USUAL],
  ["toJSON gives undefined", () => ({ a: 1, toJSON() {} }), USUAL],
  ["WeakMap", () => withField(new WeakMap()), USUAL],
  ["WeakSet", () => withField(new (class Seen extends WeakSet {})()), USUAL],
  ["Intl.Collator", () => withField(new Intl.Collator()), USUAL],
  ["stream", () => Readable.from([]), /Hash it with hashery\.digest/],
  ["ReadableStream", () => new ReadableStream(), /Hash it with hashery\.digest/],
];

const PLACES = {
  $: (part) => part,
  '$.a[1]["b c"]': (part) => ({ a: [0, { "b c": part }] }),
  "$[0].toJSON().a": (part) => [{ toJSON: () => ({ a: part }) }],
  "$.dto": (part) => Object.assign(new EmptyDto(), { dto: part }),
};

const rendezvous = new Rendezvous(["a", "b"]);
const CALLS = [
  ...["toHash", "toHashSync", "toNumber", "toNumberSync"].map(
    (method) => async (value) => new Hashery()[method](value),
  ),
  async (value) => rendezvous.pick(value),
  async (value) => rendezvous.rank(value),
];

it.each(LOST)("refuses the %s, with its path and a remedy (%#)", async (what, make, remedy) => {
  for (const [path, place] of Object.entries(PLACES)) {
    for (const call of CALLS) {
      const error = await call(place(make())).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(what);
      expect(error.message).toContain(` at ${path}, `);
      expect(error.message).toMatch(remedy);
    }
  }
  const value = [make()];
  const asBefore = new Hashery({ stringify: (v) => JSON.stringify(v) });
  expect(asBefore.toHashSync(value)).toBe(ofJson("djb2", value));
  if (remedy === STRUCTURE && !(value[0] instanceof Map && !Object.keys(value[0]).length)) {
    expect(new Hashery({ stringify: canonical }).toHashSync(value)).toMatch(/^[\da-f]{8}$/);
  }
});

it("refuses an enumerable symbol key, and a NaN in a typed array", () => {
  const hash = (value) => () => new Hashery().toHashSync(value);
  const or = Symbol.for("or");
  expect(hash([{ where: { [or]: [] } }])).toThrow("symbol key at $[0].where[Symbol(or)],");
  expect(hash(Object.assign([], { [or]: 1 }))).toThrow("symbol key at $[Symbol(or)],");
  expect(hash(Float32Array.of(1, Number.NaN))).toThrow("NaN at $[1],");
});

it.each(
  Object.entries({
    "undefined parts": { a: undefined, b: [undefined, null] },
    "empty data": [{}, [], Object.create(null), new Proxy({}, {}), new Proxy([1], {})],
    "another realm's data": foreign("[{}, { a: [1] }, new Date(0), Object.create(null)]"),
    "an instance with fields and getters": withField(new Gauge()),
    "an instance with private members and a toJSON": Object.assign(new Money(), {
      toJSON: () => 1,
    }),
    "an ES5 class": [new Old(), withField(Object.create({ method() {} }))],
    "an instance with a tag of its own": withField(
      new (class {
        get [Symbol.toStringTag]() {
          return "Request";
        }
      })(),
    ),
    "a hidden field beside another": hide({ a: 1 }, "id"),
    "the marks of tools": ["__esModule", "__v_skip", "~standard"].map((key) => hide({}, key)),
    "the marks of Node": [statSync("."), new EventEmitter()],
    "an undefined key on an array": Object.assign([1], { total: undefined }),
    "a named key on a typed array": withField(Uint8Array.of(1)),
    "a chain of 1,600 toJSONs": list(1600, String).reduce((next) => ({ toJSON: () => [next] }), 0),
    "an empty DTO": [new EmptyDto(), new (class extends EmptyDto {})()],
    "objects with a toJSON": [new Date(0), new URL("a:b"), Buffer.from("a")],
    "a Map with a toJSON": Object.assign(new Map(), { toJSON: () => 1 }),
    "typed arrays": [Uint8Array.of(1), new Float64Array(0)],
    "boxed values": [Object(1), Object(""), Object(false)],
    "a hidden symbol": Object.defineProperty({}, Symbol("a"), { value: 1 }),
    "process.env": process.env,
    "2,000 levels": JSON.parse(`${'{"a":['.repeat(1000)}${"]}".repeat(1000)}`),
  }).map(([name, value]) => [name, () => value]),
)("takes %s", (_, get) => {
  expect(new Hashery().toHashSync(get())).toBe(ofJson("djb2", get()));
});

it.each([0, 1, 16, 17, 1000])("refuses a named key on an array of %i, with holes too", (length) => {
  const hash = (value) => () =>
    new Hashery().toHashSync({ a: Object.assign(value, { total: new Map() }) });
  const holed = Array(length).fill(1);
  delete holed[0];
  for (const items of [Array(length).fill(1), holed]) {
    expect(hash(items)).toThrow("the named key at $.a.total,");
  }
  expect(hash(new Uint8Array(length))).toThrow("the Map at $.a.total,");
});

it("reads no symbol from empty params, as SvelteKit tracks them", () => {
  const params = new Proxy({}, { get: (target, key) => target[`${key}`] });
  expect(new Hashery().toHashSync(params)).toBe(ofJson("djb2", {}));
});

it("sees data that a prototype gains later", () => {
  const [hashery, defaults] = [new Hashery(), {}];
  expect(hashery.toHashSync(Object.create(defaults))).toBe(ofJson("djb2", {}));
  defaults.db = "prod";
  expect(() => hashery.toHashSync(Object.create(defaults))).toThrow("inherited data");
});

it("names a file stream, and a stream with a cycle, and not what is inside", () => {
  const [file, looped] = [createReadStream(process.execPath), Readable.from([])];
  looped.self = looped;
  expect(() => new Hashery().toHashSync({ file })).toThrow(
    /the stream at \$\.file,.*hashery\.digest/,
  );
  expect(() => new Hashery().toHashSync({ looped })).toThrow(/hashery\.digest/);
  file.destroy();
});

it("does not list the bytes of a Buffer again", () => {
  const spy = vi.spyOn(Buffer.prototype, "toJSON");
  onTestFinished(() => spy.mockRestore());
  new Hashery().toHashSync([Buffer.from("a")]);
  expect(spy).toHaveBeenCalledTimes(1);
});

it("keeps a message within 400 characters, however long the path", () => {
  const deep = list(100, String).reduce((inner) => ({ ["k".repeat(300)]: inner }), new Money());
  expect(() => new Hashery().toHashSync(deep)).toThrow(/^Cannot hash .{300,381}nical'\.$/);
});

it("checks a value whose text is in the cache, and stays usable", async () => {
  const hashery = new Hashery();
  await hashery.toHash([{}]);
  await expect(hashery.toHash([new Set([1])])).rejects.toThrow("the Set at $[0]");
  expect(await hashery.toHash([{}])).toBe(ofText("SHA-256", "[{}]"));
});

it("gives a toJSON its key on both of its runs", () => {
  const keys = [];
  const spy = { toJSON: (key) => keys.push(key) };
  new Hashery().toHashSync({ a: spy, b: [spy] });
  expect(keys).toEqual(["a", "0", "a", "0"]);
});

it("takes exactly the values that come back from their JSON", () => {
  const hashery = new Hashery();
  const leaves = fc.oneof(
    { weight: 8, arbitrary: fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constant(null)) },
    fc.constantFrom(...LOST.map(([, make]) => make)).map((make) => make()),
  );
  const values = fc.anything({ values: [leaves], key: fc.stringMatching(/^[a-z]{1,3}$/) });
  const outcomes = new Set();
  fc.assert(
    fc.property(values, (value) => {
      const survives = isDeepStrictEqual(JSON.parse(JSON.stringify([value])), [value]);
      outcomes.add(survives);
      if (survives) expect(hashery.toHashSync([value])).toBe(ofJson("djb2", [value]));
      else expect(() => hashery.toHashSync([value])).toThrow(/as JSON would lose it/);
    }),
  );
  expect(outcomes.size).toBe(2);
});
