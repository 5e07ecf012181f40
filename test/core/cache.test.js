import { inspect } from "node:util";
import fc from "fast-check";
import { Cache, Hashery, HashProviders, Murmur } from "hashwright";
import { SHA2 } from "hashwright/algorithms";
import { describe, expect, it, vi } from "vitest";
import { list } from "../support/data.js";
import { ofJson, oracles } from "../support/oracles.js";
import { echo } from "../support/providers.js";

describe("Cache", () => {
  it("behaves as a queue of the latest new keys", () => {
    const key = fc.constantFrom(..."abcdefgh");
    const step = fc.oneof(
      { weight: 10, arbitrary: fc.tuple(fc.constant("set"), key, fc.string()) },
      fc.tuple(fc.constantFrom("get", "delete"), key),
      fc.tuple(fc.constant("resize"), fc.nat(6)),
      fc.constant(["clear"]),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
        const cache = new Cache({ maxSize: 3 });
        let [queue, limit] = [[], 3];
        for (const [action, a, b] of steps) {
          const entry = queue.find(([name]) => name === a);
          if (action === "set") {
            cache.set(a, b);
            if (entry) entry[1] = b;
            else queue.push([a, b]);
          } else if (action === "get") {
            expect([cache.get(a), cache.has(a)]).toEqual([entry?.[1], !!entry]);
          } else if (action === "delete") {
            cache.store.delete(a);
            queue = queue.filter((other) => other !== entry);
          } else if (action === "resize") {
            limit = a;
            cache.maxSize = a;
          } else {
            cache.clear();
            queue = [];
          }
          while (queue.length > limit) queue.shift();
          expect([cache.size, [...cache.store]]).toEqual([queue.length, queue]);
        }
      }),
    );
  });

  it("stores nothing while disabled, and no long key", () => {
    const cache = new Cache({ enabled: false, maxKeyLength: 3 });
    cache.set("a", "1");
    cache.enabled = true;
    cache.set("four", "2");
    cache.set("two", "3");
    expect([...cache.store]).toEqual([["two", "3"]]);
  });

  it.each([-1, 1.5, Number.NaN, "3"])("refuses the maxSize %j", (maxSize) => {
    const cache = new Cache();
    expect(() => new Cache({ maxSize })).toThrow(/maxSize/);
    expect(() => Object.assign(cache, { maxSize })).toThrow(/maxSize/);
    expect([cache.maxSize, cache.enabled]).toEqual([4000, true]);
  });
});

describe("Hashery's use of it", () => {
  it("shows no input to a logger, also once it evicts", () => {
    const hashery = new Hashery({ cache: { maxSize: 2 } });
    for (const name of ["ada", "bob", "eve"]) hashery.toHashSync(`${name}@example.com`);
    expect(inspect(hashery, { depth: null, showHidden: true })).not.toContain("example.com");
    expect(JSON.stringify(hashery)).not.toContain("example.com");
    expect([...hashery.cache.store.keys()].join()).toContain("eve@example.com");
  });

  it("keeps whole digests under the provider's name, from the first call on", async () => {
    const hashery = new Hashery();
    hashery.toNumberSync("a", { hashLength: 4, mapping: "modulo" });
    await hashery.toHash("b", { algorithm: "sha512", maxLength: 4 });
    expect([...hashery.cache.store]).toEqual([
      ['djb2:"a"', ofJson("djb2", "a")],
      ['SHA-512:"b"', ofJson("SHA-512", "b")],
    ]);
  });

  it("shares entries between sync and async calls, unless disabled", async () => {
    const provider = echo("djb2");
    const spies = [vi.spyOn(provider, "toHash"), vi.spyOn(provider, "toHashSync")];
    const calls = () => spies.map((spy) => spy.mock.calls.length);
    const hashery = new Hashery({ providers: [provider], defaultAlgorithm: "djb2" });
    hashery.toHashSync(1);
    expect([await hashery.toHash(1), hashery.toHashSync(1), calls()]).toEqual(["31", "31", [0, 1]]);
    hashery.cache.enabled = false;
    expect([hashery.toHashSync(1), calls()]).toEqual(["31", [0, 2]]);
  });

  it("serves what the user put there", () => {
    const hashery = new Hashery();
    hashery.cache.set("djb2:1", "abc");
    expect(hashery.toHashSync(1)).toBe("abc");
  });

  it("leaves out long inputs, by an option", () => {
    const long = "x".repeat(3000);
    const sizes = [undefined, { maxKeyLength: 4000 }].map((cache) => {
      const hashery = new Hashery({ cache });
      expect(hashery.toHashSync(long)).toBe(ofJson("djb2", long));
      return hashery.cache.size;
    });
    expect(sizes).toEqual([0, 1]);
  });

  it.each([
    ["add", (h, p) => h.providers.add(p)],
    ["loadProviders", (h, p) => h.loadProviders([p])],
    ["the Map", (h, p) => h.providers.providers.set(p.name, p)],
    [
      "a new registry",
      (h, p) => Object.assign(h, { providers: new HashProviders({ providers: [p] }) }),
    ],
  ])("never serves the digest of a provider replaced through %s", (_, replace) => {
    for (const calls of [1, 3]) {
      const hashery = new Hashery({ defaultAlgorithmSync: "murmur" });
      for (let i = 0; i < calls; i++) hashery.toHashSync(1);
      replace(hashery, new Murmur(7));
      expect(hashery.toHashSync(1)).toBe(oracles.murmur(Buffer.from("1"), 7));
    }
  });

  it("never serves the digest of a removed provider", () => {
    const hashery = new Hashery();
    hashery.toHashSync(1, { algorithm: "crc32" });
    hashery.providers.remove("crc32");
    expect(hashery.toHashSync(1, { algorithm: "crc32", fallback: true })).toBe(ofJson("djb2", 1));
  });

  it("drops a digest whose provider was replaced while it worked", async () => {
    const gate = {};
    const slow = {
      name: "x",
      toHash: () => new Promise((resolve) => Object.assign(gate, { resolve })),
    };
    const hashery = new Hashery({ providers: [slow], defaultAlgorithm: "x" });
    const pending = hashery.toHash(1);
    hashery.providers.add(echo("x"));
    await hashery.toHash(2);
    gate.resolve("00");
    expect([await pending, await hashery.toHash(1)]).toEqual(["00", "31"]);
  });

  it("keeps apart providers whose names would give one key", () => {
    const hashery = new Hashery({ providers: [echo("a"), echo("a:b")], stringify: String });
    expect(hashery.toHashSync("b:c", { algorithm: "a" })).toBe("623a63");
    expect(hashery.toHashSync("c", { algorithm: "a:b" })).toBe("63");
  });

  it("is a plain FIFO for thousands of misses", () => {
    const hashery = new Hashery();
    for (let i = 0; i < 7000; i++) hashery.toHashSync(i);
    expect([...hashery.cache.store.keys()]).toEqual(list(4000, (i) => `djb2:${3000 + i}`));
  });

  it("steps aside in a long run of misses, with the same digests, and comes back", async () => {
    const hashery = new Hashery();
    const keys = list(12_000, (i) => i);
    expect(keys.map((i) => hashery.toHashSync(i))).toEqual(keys.map((i) => ofJson("djb2", i)));
    expect(hashery.cache.has("djb2:11999")).toBe(false);
    for (let i = 0; i < 3; i++) hashery.toHashSync("again");
    expect(hashery.cache.has('djb2:"again"')).toBe(true);
  });

  it("does not take an input from an earlier run of misses for a repeat", () => {
    const hashery = new Hashery({ cache: { maxSize: 10 } });
    for (let i = 0; i < 5000; i++) hashery.toHashSync(i);
    hashery.toHashSync("old");
    hashery.toHashSync("old");
    // This run is just long enough for the cache to step aside again.
    for (let i = 0; i < 4096; i++) hashery.toHashSync(-i - 1);
    hashery.toHashSync("old");
    hashery.toHashSync("new");
    expect(hashery.cache.has("djb2:-4096")).toBe(true);
    expect(hashery.cache.has('djb2:"new"')).toBe(false);
  });

  it("never steps aside for a costly provider", async () => {
    const hashery = new Hashery({ providers: [echo()] });
    for (let i = 0; i < 12_000; i++) await hashery.toHash(i, { algorithm: "echo" });
    expect(hashery.cache.has("echo:11999")).toBe(true);
  });

  it("steps aside for SHA that runs in place, with the same digests", async () => {
    const hashery = new Hashery({ providers: [new SHA2()] });
    for (let i = 0; i < 9000; i++) await hashery.toHash(i);
    expect(await hashery.toHash("next")).toBe(ofJson("SHA-256", "next"));
    expect(hashery.cache.has('SHA-256:"next"')).toBe(false);
  });

  it("holds the same entries whether it is looked at early or late", async () => {
    const call = fc.tuple(
      fc.constantFrom("toHash", "toHashSync"),
      fc.constantFrom("a", 'b"', 1, "djb2:1", { c: 1 }),
      fc.constantFrom("djb2", "djb2", "djb2", "echo"),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(call),
        fc.constantFrom(JSON.stringify, String),
        async (calls, stringify) => {
          const [early, late] = [0, 1].map(
            () => new Hashery({ providers: [echo()], stringify, cache: { maxSize: 4 } }),
          );
          const { store } = early.cache;
          for (const [method, value, algorithm] of calls) {
            expect(await late[method](value, { algorithm })).toBe(
              await early[method](value, { algorithm }),
            );
          }
          expect([...late.cache.store]).toEqual([...store]);
        },
      ),
    );
  });

  it("stores a digest under the right key if the cache is looked at while it is made", async () => {
    const hashery = new Hashery({
      providers: [{ ...echo(), cheap: true }],
      defaultAlgorithm: "echo",
      cache: {},
    });
    const pending = hashery.toHash(1);
    const { store } = hashery.cache;
    await pending;
    expect([...store]).toEqual([["echo:1", "31"]]);
  });
});

it("keeps no input with cache: false, and does with true", () => {
  const sizes = [false, true].map((cache) => {
    const hashery = new Hashery({ cache });
    expect(hashery.toHashSync("secret")).toBe(ofJson("djb2", "secret"));
    return [hashery.cache.enabled, hashery.cache.size];
  });
  expect(sizes).toEqual([
    [false, 0],
    [true, 1],
  ]);
});

it("keeps providers that are passed to a call apart, and leaves the cache alone", async () => {
  const hashery = new Hashery();
  hashery.toHashSync("k", { algorithm: "murmur" });
  const entries = [...hashery.cache.store];
  const sweep = vi.spyOn(hashery.cache.store, "keys");
  for (const value of ["k", { a: 1 }]) {
    for (const seed of [1, 2, 1]) {
      const expected = oracles.murmur(Buffer.from(JSON.stringify(value)), seed);
      expect(hashery.toHashSync(value, { algorithm: new Murmur(seed) })).toBe(expected);
      expect(await hashery.toHash(value, { algorithm: new Murmur(seed) })).toBe(expected);
    }
  }
  expect([[...hashery.cache.store], sweep.mock.calls]).toEqual([entries, []]);
});
