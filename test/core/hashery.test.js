import fc from "fast-check";
import { Cache, DJB2, Hashery, HashProviders, WebCrypto } from "hashwright";
import { MD5, md5 } from "hashwright/algorithms";
import { describe, expect, it, vi } from "vitest";
import { anyText, warningsOf } from "../support/data.js";
import { ofJson, ofText } from "../support/oracles.js";
import { constant, echo } from "../support/providers.js";

const SYNC = ["crc32", "djb2", "fnv1", "murmur"];
const ALL = ["SHA-256", "SHA-384", "SHA-512", ...SYNC];

it("takes Hookified's options", () => {
  const hashery = new Hashery({ enforceBeforeAfter: true });
  expect(hashery.getHooks("before:toHash")).toBeUndefined();
  expect(() => hashery.onHook("during", () => {})).toThrow(/before/);
});

it.each(SYNC)("hashes a string key with %s as it hashes the key's JSON", (algorithm) => {
  const hashery = new Hashery();
  const units = [...Array(0x100).keys(), 0x2028, 0xd7ff, 0xd800, 0xdfff, 0xffff];
  const examples = units.map((unit) => [`a${String.fromCharCode(unit)}`]);
  fc.assert(
    fc.property(
      anyText(140),
      (text) => hashery.toHashSync(text, { algorithm }) === ofJson(algorithm, text),
    ),
    { examples, numRuns: 600 },
  );
  expect(hashery.cache.has(`${algorithm}:"aa"`)).toBe(true);
});

it("does not go around a subclass's hashText32 for a string key", () => {
  class Length extends DJB2 {
    hashText32 = (text) => text.length;
  }
  expect(new Hashery({ providers: [new Length()] }).toHashSync("abc")).toBe("00000005");
});

it("uses options and properties that are set later", async () => {
  const hashery = new Hashery({ stringify: String, defaultAlgorithmSync: "crc32" });
  expect(hashery.toHashSync("abc")).toBe(ofText("crc32", "abc"));
  hashery.stringify = (data) => `<${data}>`;
  hashery.defaultAlgorithm = "SHA-512";
  hashery.defaultAlgorithmSync = "murmur";
  expect(await hashery.toHash("abc")).toBe(ofText("SHA-512", "<abc>"));
  expect(hashery.toHashSync("abc")).toBe(ofText("murmur", "<abc>"));
  hashery.providers = new HashProviders({ providers: [echo("murmur")] });
  expect([hashery.names, hashery.toHashSync("abc")]).toEqual([["murmur"], "3c6162633e"]);
  expect(hashery.cache).toBeInstanceOf(Cache);
});

describe("providers", () => {
  it("lets a custom one win over the built-in of its name, now and after loading", () => {
    const hashery = new Hashery({ providers: [echo("djb2")] });
    expect(hashery.toHashSync(1)).toBe("31");
    hashery.loadProviders([echo()]);
    expect(hashery.toHashSync(2)).toBe("32");
    expect(hashery.names.toSorted()).toEqual([...ALL, "echo"].sort());
  });

  it("leaves out the built-in ones on request, and never removes one", () => {
    const hashery = new Hashery({ includeBase: false });
    hashery.loadProviders([echo()], { includeBase: false });
    expect(hashery.names).toEqual(["echo"]);
    hashery.loadProviders();
    hashery.loadProviders([], { includeBase: false });
    expect(hashery.names).toEqual(["echo", ...ALL]);
  });

  it("gives a custom one bytes that it may keep", async () => {
    const kept = [];
    const toHashSync = (data) => String(kept.push(data));
    const provider = { name: "keep", toHashSync, toHash: async (data) => toHashSync(data) };
    const hashery = new Hashery({ providers: [provider] });
    const [options, raw] = [{ algorithm: "keep" }, Buffer.from("3")];
    hashery.toHashSync(1, options);
    await hashery.toHash(2, options);
    hashery.digestSync(raw, options);
    raw.fill(0);
    hashery.toHashSync("other text");
    expect(kept.map((bytes) => Buffer.from(bytes.buffer).toString())).toEqual(["1", "2", "3"]);
  });

  it("gives a custom one the shortcuts it offers", async () => {
    const toHashSync = vi.fn();
    const hashery = new Hashery({
      providers: [
        constant("", { name: "int", toHashSync, hashText32: (text) => -text.length }),
        constant("", {
          name: "text",
          toHashSync,
          hashTextSync: (t) => t,
          hashText: (t) => `${t}0`,
        }),
      ],
    });
    expect(hashery.toHashSync(10, { algorithm: "int" })).toBe("fffffffe");
    expect(hashery.toHashSync(10, { algorithm: "text" })).toBe("10");
    expect(await hashery.toHash(11, { algorithm: "text" })).toBe("110");
    expect(toHashSync).not.toHaveBeenCalled();
  });

  it("does not share changes between instances", () => {
    const [changed, other] = [new Hashery(), new Hashery()];
    other.toHashSync(0);
    changed.providers.get("djb2").toHashSync = () => "00";
    changed.providers.remove("crc32");
    expect(changed.toHashSync(1)).toBe("00");
    expect(other.toHashSync(1)).toBe(ofJson("djb2", 1));
    expect(other.toHashSync(1, { algorithm: "crc32" })).toBe(ofJson("crc32", 1));
  });
});

describe("a provider as the algorithm of a call", () => {
  const options = { algorithm: new MD5() };

  it("serves every method, and is not registered", async () => {
    const hashery = new Hashery({ fallback: false });
    const stream = hashery.createDigestStream(options);
    await new Blob(["1"]).stream().pipeThrough(stream).pipeTo(new WritableStream());
    const digests = await Promise.all([
      hashery.toHash(1, options),
      hashery.toHashSync(1, options),
      hashery.digest(new Blob(["1"]), options),
      hashery.digestSync("1", options),
      (await hashery.createHasher(options)).update("1").digest(),
      hashery.createHasherSync(options).update("1").digest(),
      stream.digest,
    ]);
    expect(digests).toEqual(Array(7).fill(ofText("md5", "1")));
    const number = Number(BigInt(`0x${digests[0].slice(0, 16)}`) % 101n);
    expect([await hashery.toNumber(1, options), hashery.toNumberSync(1, options)]).toEqual([
      number,
      number,
    ]);
    expect(hashery.names).not.toContain("md5");
  });

  it("shows a hook its name, which the hook may change", () => {
    const [hashery, seen] = [new Hashery(), []];
    hashery.onHook("before:toHashSync", (context) => {
      seen.push(context.algorithm);
      if (context.data === 2) context.algorithm = "crc32";
    });
    expect([1, 2].map((n) => hashery.toHashSync(n, options))).toEqual([
      ofJson("md5", 1),
      ofJson("crc32", 2),
    ]);
    expect(seen).toEqual(["md5", "md5"]);
  });
});

describe("an unknown algorithm", () => {
  const warning = (fallback) =>
    `Invalid algorithm 'tiger' not found. Falling back to default algorithm '${fallback}'.`;
  const options = { algorithm: "tiger" };

  it("warns on every call and uses the default, of whichever kind", async () => {
    const hashery = new Hashery({ defaultAlgorithm: "fnv1" });
    const warnings = warningsOf(hashery);
    expect(await hashery.toHash(1, options)).toBe(ofJson("fnv1", 1));
    expect(await hashery.toHash(1, options)).toBe(ofJson("fnv1", 1));
    expect(hashery.toHashSync(1, options)).toBe(ofJson("djb2", 1));
    expect(hashery.toNumberSync(1, options)).toBe(hashery.toNumberSync(1));
    expect(hashery.digestSync("1", { ...options, fallback: true })).toBe(ofJson("djb2", 1));
    expect(await hashery.digest("1", { ...options, fallback: true })).toBe(ofJson("fnv1", 1));
    expect(warnings).toEqual(["fnv1", "fnv1", "djb2", "djb2", "djb2", "fnv1"].map(warning));
  });

  it("uses WebCrypto for a SHA default that is not registered", async () => {
    const hashery = new Hashery({ includeBase: false, defaultAlgorithm: "SHA-384" });
    expect(await hashery.toHash(1, options)).toBe(ofJson("SHA-384", 1));
    expect(hashery.names).toEqual([]);
  });

  it("throws for any other default that is not registered", async () => {
    const hashery = new Hashery({ includeBase: false, defaultAlgorithm: "gone" });
    await expect(hashery.toHash(1)).rejects.toThrow("Hash provider 'gone' (default) not found");
    expect(() => hashery.toHashSync(1)).toThrow("Hash provider 'djb2' (default) not found");
  });
});

it("refuses a sync call to an async-only provider, cached or not", async () => {
  const hashery = new Hashery({ providers: [new WebCrypto(), new DJB2()] });
  const refusal = /^Hash provider 'sha256' does not support synchronous hashing.*toHash\(\).*djb2/;
  for (const method of ["toHashSync", "toNumberSync", "digestSync"]) {
    expect(() => hashery[method]("a", { algorithm: "sha256" })).toThrow(refusal);
    await hashery.toHash("a");
  }
});

describe("values without text", () => {
  it("hashes undefined as empty input", () => {
    expect(new Hashery().toHashSync(undefined)).toBe(ofText("djb2", ""));
  });

  it("points to canonical for a BigInt or a cycle", async () => {
    const cycle = {};
    cycle.self = cycle;
    expect(() => new Hashery().toHashSync({ n: 1n })).toThrow(/hashwright\/canonical/);
    await expect(new Hashery().toHash(cycle)).rejects.toThrow(/hashwright\/canonical/);
  });

  it("passes on a TypeError of the value's own, whatever it says", () => {
    const [error, shared] = [new TypeError("circular bigint"), {}];
    const toJSON = () => {
      throw error;
    };
    expect(() => new Hashery().toHashSync([shared, [shared], { toJSON }])).toThrow(error);
  });

  it("refuses a stringify that returns an object", () => {
    const hashery = new Hashery({ stringify: async (data) => JSON.stringify(data) });
    expect(() => hashery.toHashSync(1)).toThrow(/result of stringify must be a string/);
  });
});

describe("bad input", () => {
  it.each([
    ["toHash", { maxLength: -1 }, RangeError, /maxLength.*-1/],
    ["toHash", { maxLength: 1.5 }, RangeError, /maxLength/],
    ["toHash", { maxLength: "4" }, TypeError, /maxLength/],
    ["toHash", { algorithm: 5 }, TypeError, /algorithm/],
    ["toHash", { algorithm: md5 }, TypeError, /algorithm must be a name, or a provider/],
    ["digest", { algorithm: { name: "x" } }, TypeError, /toHash of provider 'x'/],
    ["toHash", { encoding: "utf8" }, RangeError, /encoding.*'utf8'/],
    ["digest", { algorithm: "constant", encoding: "base64" }, TypeError, /'constant'.*hex bytes/],
    ["digest", { maxLength: -1 }, RangeError, /maxLength/],
    ["toNumber", { min: 2, max: 1 }, RangeError, /^min cannot be greater than max$/],
    ["toNumber", { min: 0.5 }, RangeError, /^min/],
    ["toNumber", { max: 2 ** 53 }, RangeError, /^max/],
    ["toNumber", { max: Number.NaN }, RangeError, /^max/],
    ["toNumber", { max: "9" }, TypeError, /^max/],
    ["toNumber", { hashLength: -1 }, RangeError, /hashLength/],
    ["toNumber", { hashLength: 0.5 }, RangeError, /hashLength/],
    ["toNumber", { mapping: "ring" }, RangeError, /mapping.*'ring'/],
    ["toNumber", { mapping: "jump", max: 2 ** 31 }, RangeError, /jump/],
    ["toNumber", { algorithm: "constant" }, TypeError, /'constant' must be hex.*'12zz'/],
    ["toHash", { algorithm: "numeric" }, TypeError, /'numeric' must be a string/],
  ])("%s refuses %j", async (method, options, Kind, message) => {
    const hashery = new Hashery({
      providers: [constant("12zz"), constant(7, { name: "numeric" })],
    });
    expect(() => hashery[`${method}Sync`]("a", options)).toThrow(Kind);
    expect(() => hashery[`${method}Sync`]("a", options)).toThrow(message);
    await expect(hashery[method]("a", options)).rejects.toThrow(message);
    expect(hashery.toHashSync("a")).toBe(ofJson("djb2", "a"));
  });

  it.each([
    [{ mapping: "ring" }, /mapping/],
    [{ stringify: "json" }, /stringify/],
    [{ cache: { maxSize: -1 } }, /maxSize/],
    [{ providers: [{ name: "x" }] }, /toHash of provider 'x'/],
  ])("the constructor refuses %j", (options, message) => {
    expect(() => new Hashery(options)).toThrow(message);
  });
});

it.each([() => {}, () => null])(
  "refuses a stringify that returns nothing: %s",
  async (stringify) => {
    const hashery = new Hashery({ stringify });
    await expect(hashery.toHash({ a: 1 })).rejects.toThrow(
      /^The result of stringify must be a string/,
    );
    expect(() => hashery.toNumberSync("a")).toThrow(TypeError);
    expect(hashery.toHashSync(undefined)).toBe(ofText("djb2", stringify() === null ? "null" : ""));
  },
);

it("builds its registry, though it is frozen", () => {
  const hashery = Object.freeze(new Hashery());
  hashery.loadProviders([{ name: "own", toHash: async () => "0f", toHashSync: () => "0f" }]);
  expect([hashery.names.at(-1), hashery.toHashSync(1, { algorithm: "own" })]).toEqual([
    "own",
    "0f",
  ]);
});
