import { beforeEach, expect, it, vi } from "vitest";
import { iterate, warningsOf } from "../support/data.js";
import { ofJson } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";

// A warning is printed once in a process, so each test has its own copy of the package.
let Hashery, algorithms, printed;
beforeEach(async () => {
  ({ Hashery, printed, ...algorithms } = await withPrinted());
});

it("prints once for a name, across instances and methods, and still falls back", async () => {
  expect(new Hashery().toHashSync(1, { algorithm: "whirlpool" })).toBe(ofJson("djb2", 1));
  expect(await new Hashery().toHash(1, { algorithm: "Whirlpool" })).toBe(ofJson("SHA-256", 1));
  expect(printed).toEqual([
    "hashwright: Invalid algorithm 'whirlpool' not found. Falling back to default algorithm 'djb2'.",
  ]);
});

it("prints nothing while there is a listener or a logger", () => {
  const [heard, warn] = [new Hashery(), vi.fn()];
  const warnings = warningsOf(heard);
  for (const hashery of [heard, new Hashery({ eventLogger: { warn } })]) {
    hashery.toHashSync(1, { algorithm: "tiger" });
  }
  expect([printed, warnings.length, warn.mock.calls.length]).toEqual([[], 1, 1]);
  new Hashery().toHashSync(1, { algorithm: "tiger" });
  expect(printed).toHaveLength(1);
});

it("says what to import for every opt-in name", () => {
  const optIn = algorithms.allProviders().filter(({ name }) => !name.startsWith("SHA"));
  for (const { name } of optIn) new Hashery().toHashSync(1, { algorithm: name, fallback: true });
  const classes = printed.map((line) => /Import (\w+) from 'hashwright\/algorithms'/.exec(line)[1]);
  expect(classes).toHaveLength(9);
  expect(classes.map((name) => Reflect.get(algorithms, name))).toEqual(
    optIn.map((one) => one.constructor),
  );
});

it("refuses each algorithm of ours that is not registered, and its advice works", async () => {
  const { allProviders, Multipart, MD5 } = algorithms;
  const all = new Hashery({
    providers: [...allProviders(), new Multipart(new MD5(), { partSize: 5 })],
  });
  const standby = { name: "own", toHash: async () => "0f", toHashSync: () => "0f" };
  const defaults = { defaultAlgorithm: "own", defaultAlgorithmSync: "own", fallback: true };
  const bare = new Hashery({ includeBase: false, providers: [standby], ...defaults });
  for (const [algorithm, { constructor: Class }] of all.providers.providers) {
    for (const method of ["toHash", "toHashSync", "toNumber", "toNumberSync"]) {
      const error = await (async () => bare[method](1, { algorithm }))().catch(String);
      expect(error).toMatch(/^Error: Invalid algorithm .* (Import|Add)/);
      const advised = /Import (\w+)/.exec(error)?.[1] ?? /provider (SHA2)/.exec(error)[1];
      expect(algorithms[advised]).toBe(Class);
    }
    expect(await bare.toHash(1, { algorithm, fallback: true })).toBe("0f");
  }
  expect(bare.toHashSync(1, { algorithm: "constructor" })).toBe("0f");
});

it("throws with fallback: false, from every method, on the instance or the call", async () => {
  const message = /^Invalid algorithm 'xxh128' not found\. Import XXH128/;
  for (const [hashery, more] of [
    [new Hashery({ fallback: false }), {}],
    [new Hashery(), { fallback: false }],
  ]) {
    const [options, warnings] = [{ algorithm: "xxh128", ...more }, warningsOf(hashery)];
    for (const method of ["toHash", "toNumber", "digest"]) {
      await expect(hashery[method]("a", options)).rejects.toThrow(message);
      expect(() => hashery[`${method}Sync`]("a", options)).toThrow(message);
    }
    await expect(hashery.digest(iterate(["a"]), options)).rejects.toThrow(message);
    await expect(hashery.createDigestStream(options).digest).rejects.toThrow(message);
    expect([hashery.toHashSync(1), warnings]).toEqual([ofJson("djb2", 1), []]);
  }
});

it.each([undefined, true])(
  "never falls back for raw input on an instance with %s",
  async (fallback) => {
    const [hashery, options] = [new Hashery({ fallback }), { algorithm: "md5" }];
    const message = /^Invalid algorithm 'md5' not found\. Import MD5/;
    await expect(hashery.digest("a", options)).rejects.toThrow(message);
    await expect(hashery.createHasher(options)).rejects.toThrow(message);
    await expect(hashery.createDigestStream(options).digest).rejects.toThrow(message);
    expect(() => hashery.digestSync("a", options)).toThrow(message);
    expect(() => hashery.createHasherSync(options)).toThrow(message);
  },
);

it("needs an algorithm for raw input in a sync call, from the call or from the user", () => {
  const calls = [(h) => h.digestSync("1"), (h) => h.createHasherSync().update("1").digest()];
  const later = Object.assign(new Hashery(), { defaultAlgorithmSync: "djb2" });
  class Mine extends Hashery {
    defaultAlgorithmSync = "fnv1";
  }
  for (const call of calls) {
    expect(() => call(new Hashery())).toThrow(/^Name an algorithm.*call sha256\(input\)/);
    expect([new Hashery({ defaultAlgorithmSync: "djb2" }), later, new Mine()].map(call)).toEqual(
      ["djb2", "djb2", "fnv1"].map((algorithm) => ofJson(algorithm, 1)),
    );
  }
});

it("says how to register SHA-1, and that works", async () => {
  const hashery = new Hashery();
  await expect(hashery.toHash(1, { algorithm: "sha1" })).rejects.toThrow(
    "Add new WebCrypto({ algorithm: 'SHA-1' }) to providers",
  );
  hashery.providers.add(new algorithms.WebCrypto({ algorithm: "SHA-1" }));
  expect(await hashery.toHash(1, { algorithm: "sha1" })).toBe(ofJson("SHA-1", 1));
});

it.each(["HMAC_SHA256", "hmac", " Hmac-SHA-256", "sha256-hmac"])(
  "never falls back from %j to a hash with no key",
  async (algorithm) => {
    const [hashery, options] = [new Hashery(), { algorithm, fallback: true }];
    const message = /not found\. Import HMAC/;
    for (const method of ["toHash", "toNumber", "digest"]) {
      await expect(hashery[method]("a", options)).rejects.toThrow(message);
      expect(() => hashery[`${method}Sync`]("a", options)).toThrow(message);
    }
    await expect(hashery.createHasher(options)).rejects.toThrow(message);
    await expect(hashery.createDigestStream(options).digest).rejects.toThrow(message);
  },
);

it("stops printing after a hundred names", () => {
  for (let i = 0; i < 500; i++) new Hashery().toHashSync(1, { algorithm: `name${i}` });
  expect(printed).toHaveLength(100);
});

it("says that a default SHA-1 falls back to WebCrypto", async () => {
  const hashery = new Hashery({ defaultAlgorithm: "SHA-1" });
  expect(await hashery.toHash(1)).toBe(ofJson("SHA-1", 1));
  expect(printed).toEqual([
    expect.stringMatching(
      /^hashwright: Hash provider 'SHA-1' not found\. Falling back to WebCrypto/,
    ),
  ]);
});

it("says only that a missing default is missing, and how to add it", () => {
  const attempt = () => new Hashery({ defaultAlgorithmSync: "md5" }).toHashSync(1);
  expect(attempt).toThrow(/^Hash provider 'md5' \(default\) not found\. Import MD5/);
  expect(printed).toEqual([]);
});

it("names the unknown algorithm, and then the default that has no sync method", () => {
  const hashery = new Hashery({ defaultAlgorithmSync: "SHA-256" });
  expect(() => hashery.toHashSync(1, { algorithm: "tiger" })).toThrow(
    /^Hash provider 'tiger' does not support synchronous hashing: .*default 'SHA-256' is async/,
  );
  expect(printed).toEqual([expect.stringContaining("'tiger' not found")]);
});

it("points every attempt at a sync SHA-1 to sha1", () => {
  const { SHA2, WebCrypto, fingerprint } = algorithms;
  const provider = new WebCrypto({ algorithm: "SHA-1" });
  for (const attempt of [
    () => new Hashery({ providers: [provider] }).digestSync("a", { algorithm: "sha1" }),
    () => new Hashery().digestSync("a", { algorithm: provider }),
    () => new Hashery({ fallback: false }).digestSync("a", { algorithm: "sha1" }),
    () => fingerprint(1, { provider }),
    () => new SHA2({ algorithm: "SHA-1" }),
  ]) {
    expect(attempt).toThrow(/^(?!.*SHA2).*call sha1\(text\) from 'hashwright\/algorithms'/);
  }
});
