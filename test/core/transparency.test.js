// Hooks, subclasses and spies that do nothing must change nothing.
import fc from "fast-check";
import { CRC, DJB2, Hashery, Murmur } from "hashwright";
import { MD5, SHA2, XXH128 } from "hashwright/algorithms";
import { describe, expect, it, vi } from "vitest";
import { list } from "../support/data.js";
import { fmix32, ofJson } from "../support/oracles.js";

const PROVIDERS = {
  djb2: DJB2,
  murmur: Murmur,
  crc32: CRC,
  md5: MD5,
  "SHA-256": SHA2,
  xxh128: XXH128,
};
const HOOKS = ["before:toHash", "before:toHashSync", "after:toHash", "after:toHashSync"];
const METHODS = ["toHash", "toHashSync", "toNumber", "toNumberSync"];

/** A subclass whose `methods` only call `super`. */
function passThrough(Base, methods) {
  class Sub extends Base {}
  for (const method of methods.filter((name) => name in Base.prototype)) {
    Sub.prototype[method] = function (...args) {
      return Base.prototype[method].apply(this, args);
    };
  }
  return Sub;
}

it("gives the same outputs under any empty hooks, overrides and spies, in any order", async () => {
  const setting = fc.record({
    hooks: fc.subarray(HOOKS),
    overrides: fc.subarray([...METHODS, "hookSync", "afterHook"]),
    spies: fc.subarray(METHODS),
    ofProviders: fc.subarray(["toHash", "toHashSync", "hashText", "hashTextSync"]),
    chosenByHook: fc.boolean(),
  });
  const call = fc.tuple(
    fc.constantFrom(...METHODS),
    fc.constantFrom(...Object.keys(PROVIDERS)),
    fc.nat(2),
  );
  await fc.assert(
    fc.asyncProperty(setting, fc.array(call), async (given, calls) => {
      const providers = Object.values(PROVIDERS).map(
        (Base) => new (passThrough(Base, given.ofProviders))(),
      );
      const hashery = new (passThrough(Hashery, given.overrides))({ providers });
      for (const hook of given.hooks) hashery.onHook(hook, () => {});
      for (const method of given.spies) vi.spyOn(hashery, method);
      for (const hook of given.chosenByHook ? HOOKS.slice(0, 2) : []) {
        hashery.onHook(hook, (context) =>
          Object.assign(context, { algorithm: context.data.algorithm }),
        );
      }
      // One row serves all calls, none of which has been awaited when it changes.
      const row = {};
      const results = calls.map(([method, algorithm, id]) =>
        hashery[method](
          Object.assign(row, { algorithm, id }),
          given.chosenByHook ? {} : { algorithm },
        ),
      );
      const expected = calls.map(([method, algorithm, id]) => {
        const hex = ofJson(algorithm, { algorithm, id });
        if (method.startsWith("toHash")) return hex;
        const value = BigInt(`0x${hex.slice(0, 16)}`);
        return /djb2|crc32/.test(algorithm) ? fmix32(Number(value)) % 101 : Number(value % 101n);
      });
      expect(await Promise.all(results)).toEqual(expected);
    }),
  );
});

it("reads its options before it waits for a hook", async () => {
  const hashery = new Hashery();
  hashery.onHook("before:toHash", async () => {});
  const options = { algorithm: "nothing", fallback: false };
  const hash = hashery.toHash(1, options);
  options.fallback = true;
  await expect(hash).rejects.toThrow(/not found/);
});

describe("a number follows the provider that a hook chose", () => {
  class Waits extends Hashery {
    async toHash(data, options) {
      await null;
      return super.toHash(data, options);
    }
  }

  it("under an override that waits", async () => {
    const hashery = new Waits();
    const algorithmOf = (key) => (key % 2 ? "murmur" : "fnv1");
    for (const hook of HOOKS.slice(0, 2)) {
      hashery.onHook(hook, (context) =>
        Object.assign(context, { algorithm: algorithmOf(context.data) }),
      );
    }
    const expected = list(50, (key) => {
      const value = Number.parseInt(ofJson(algorithmOf(key), key), 16);
      return (key % 2 ? value : fmix32(value)) % 101;
    });
    expect(list(50, (key) => hashery.toNumberSync(key))).toEqual(expected);
    expect(await Promise.all(list(50, (key) => hashery.toNumber(key)))).toEqual(expected);
  });
});

describe("a number follows no hook's choice for another hash", () => {
  const numberOf = (algorithm, value) => {
    const bits = BigInt(`0x${ofJson(algorithm, value).slice(0, 16)}`);
    return /djb2|fnv1/.test(algorithm) ? fmix32(Number(bits)) % 101 : Number(bits % 101n);
  };
  const keys = list(50, (i) => `user:${i}`);
  const own = Hashery.prototype;

  /** With these overrides, and a hook that chooses `algorithm` for the values that `is` takes. */
  function create(overrides, hook, algorithm, is = () => true) {
    const hashery = Object.assign(new Hashery(), overrides);
    hashery.onHook(hook, (context) => is(context.data) && Object.assign(context, { algorithm }));
    return hashery;
  }

  it("when an async override first makes a sync hash", async () => {
    function toHash(data, options) {
      return own.toHash.call(this, [this.toHashSync("tenant"), data], options);
    }
    const hashery = create({ toHash }, "before:toHashSync", "fnv1");
    expect(await Promise.all(keys.map((key) => hashery.toNumber(key)))).toEqual(
      keys.map((key) => numberOf("SHA-256", [ofJson("fnv1", "tenant"), key])),
    );
  });

  it("when the override hashes something else afterwards", () => {
    function toHashSync(data, options) {
      const hash = own.toHashSync.call(this, data, options);
      own.toHashSync.call(this, "audit");
      return hash;
    }
    const hashery = create({ toHashSync }, "before:toHashSync", "murmur", (v) => v === "audit");
    expect(keys.map((key) => hashery.toNumberSync(key))).toEqual(
      keys.map((key) => numberOf("djb2", key)),
    );
  });

  it("but follows the sync hash that an async override returns", async () => {
    async function toHash(data, options) {
      return this.toHashSync(data, options);
    }
    const hashery = create({ toHash }, "before:toHashSync", "fnv1");
    expect(await Promise.all(keys.map((key) => hashery.toNumber(key)))).toEqual(
      keys.map((key) => numberOf("fnv1", key)),
    );
  });

  it("and follows its own, though another override has run inside", () => {
    const inner = new (passThrough(Hashery, ["toHashSync"]))();
    function toHashSync(data, options) {
      inner.toNumberSync("shard");
      return own.toHashSync.call(this, data, options);
    }
    const hashery = create({ toHashSync }, "before:toHashSync", "murmur");
    expect(keys.map((key) => hashery.toNumberSync(key))).toEqual(
      keys.map((key) => numberOf("murmur", key)),
    );
  });

  it("when the override first hashes something else in the same way", () => {
    function toHashSync(data, options) {
      return own.toHashSync.call(this, [own.toHashSync.call(this, "tenant"), data], options);
    }
    const hashery = create({ toHashSync }, "before:toHashSync", "murmur", (v) => v === "tenant");
    expect(keys.map((key) => hashery.toNumberSync(key))).toEqual(
      keys.map((key) => numberOf("djb2", [ofJson("murmur", "tenant"), key])),
    );
  });
});

it("lets an override of hook change the value of toHash", async () => {
  class Changes extends Hashery {
    async hook(event, context) {
      if (event === "before:toHash") context.data = "changed";
    }
  }
  expect(await new Changes().toHash(1)).toBe(ofJson("SHA-256", "changed"));
});

it.each([
  [SHA2, "toHashSync"],
  [SHA2, "toHash"],
  [DJB2, "toHash"],
])("gives a subclass of %o that changes %s the same digests in any order", async (Base, method) => {
  class Changed extends Base {
    [method]() {
      return "00";
    }
  }
  const algorithm = new Changed().name;
  const [usual, isSync] = [ofJson(algorithm, 1), method.endsWith("Sync")];
  const expected = { toHash: isSync ? usual : "00", toHashSync: isSync ? "00" : usual };
  for (const order of [Object.keys(expected), Object.keys(expected).reverse()]) {
    const hashery = new Hashery({ providers: [new Changed()] });
    for (const call of [...order, ...order]) {
      expect([call, await hashery[call](1, { algorithm })]).toEqual([call, expected[call]]);
    }
    expect(hashery.cache.size).toBe(0);
  }
});
