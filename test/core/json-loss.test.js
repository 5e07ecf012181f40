// Under JSON.stringify, a value of which JSON would lose a part is refused.
import { isDeepStrictEqual } from "node:util";
import vm from "node:vm";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { canonical } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import { expect, it } from "vitest";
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

const STRUCTURE = /Use fingerprint or \{ stringify: canonical \} from '[^']+'\.$/;
const TYPES = /Use fingerprint .* a replacer or types/;

const LOST = [
  ["function", () => () => {}, TYPES],
  ["symbol", () => Symbol("a"), TYPES],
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
  ["Promise", () => Promise.resolve(1), /Await it/],
  ["Blob", () => new Blob(["a"]), /digest\(\).*fingerprintAsync/],
  ["File", () => new File(["a"], "a"), /digest\(\).*fingerprintAsync/],
  ["FormData", () => new FormData(), /fingerprintAsync/],
  ["ArrayBuffer", () => new ArrayBuffer(1), /digest\(\)/],
  ["DataView", () => new DataView(new ArrayBuffer(1)), /digest\(\)/],
  ["WeakMap", () => new WeakMap(), TYPES],
  ["Math", () => Math, TYPES],
  ["Vault", () => new Vault(), TYPES],
  ["Gauge", () => new (class Gauge2 extends Gauge {})(), TYPES],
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
    "an instance with fields": withField(new Vault()),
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
