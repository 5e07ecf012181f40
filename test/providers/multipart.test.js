import fc from "fast-check";
import { Hashery, WebCrypto } from "hashwright";
import { CRC32C, HMAC, MD5, Multipart, SHA2 } from "hashwright/algorithms";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cut, iterate, noise } from "../support/data.js";
import { HMAC_KEY, ofParts, oracles } from "../support/oracles.js";
import { constant } from "../support/providers.js";

const sha256 = oracles["SHA-256"];
const toHash = async (bytes) => sha256(bytes);
const withoutCopy = async () => {
  const { update, digest } = await new WebCrypto().createHasher();
  return { update, digest };
};

const using = (provider, partSize) =>
  new Hashery({
    providers: [new Multipart(provider, { partSize, name: "parts" })],
    defaultAlgorithm: "parts",
    defaultAlgorithmSync: "parts",
  });

describe.each([
  ["MD5", new MD5(), true],
  ["CRC32C", new CRC32C(), true],
  ["SHA2", new SHA2(), true],
  ["HMAC", new HMAC(HMAC_KEY), true],
  ["WebCrypto", new WebCrypto(), true],
  ["a provider with no hasher", { name: "SHA-256", toHash, toHashSync: sha256 }, true],
  ["an async-only provider", { name: "SHA-256", toHash }, false],
  ["an async hasher with no copy", { name: "SHA-256", toHash, createHasher: withoutCopy }, false],
])("of %s", (_, provider, byHand) => {
  it("hashes the digests of the parts, however the input comes", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(300),
        fc.integer({ min: 1, max: 100 }),
        fc.array(fc.nat()),
        async (length, partSize, points) => {
          const [bytes, hashery] = [noise(length), using(provider, partSize)];
          const expected = ofParts(provider.name, partSize, bytes);
          expect(await hashery.digest(bytes)).toBe(expected);
          expect(await hashery.digest(iterate(cut(bytes, points)))).toBe(expected);
          const own = Buffer.from(bytes);
          const hashing = hashery.providers.get("parts").toHash(own);
          own.fill(0);
          expect(await hashing).toBe(expected);
          if (provider.toHashSync) expect(hashery.digestSync(bytes)).toBe(expected);
          if (!byHand) return;
          let hasher = await hashery.createHasher();
          for (const chunk of cut(bytes, points)) hasher = hasher.update(chunk).copy();
          expect(hasher.digest()).toBe(expected);
        },
      ),
      {
        numRuns: 25,
        examples: [
          [0, 5, []],
          [10, 5, [5]],
        ],
      },
    );
  });

  it("streams more than maxBuffer, with progress and abort", async () => {
    const [bytes, hashery, onProgress] = [noise(700_000), using(provider, 100_000), vi.fn()];
    expect(await hashery.digest(new Blob([bytes]), { maxBuffer: 1000, onProgress })).toBe(
      ofParts(provider.name, 100_000, bytes),
    );
    expect(onProgress).toHaveBeenLastCalledWith(700_000, 700_000);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(hashery.digest(bytes, options)).rejects.toMatchObject({ name: "AbortError" });
  });

  it("says so where its provider lacks an ability", async () => {
    const hashery = using(provider, 5);
    if (!provider.toHashSync) expect(() => hashery.digestSync("a")).toThrow(/synchronous/);
    if (!byHand) await expect(hashery.createHasher()).rejects.toThrow(/cannot be fed by hand/);
    expect(await hashery.digest("")).toBe(oracles[provider.name](Buffer.alloc(0)));
  });
});

it("gives an async provider a bounded number of parts at a time", async () => {
  let [open, most] = [0, 0];
  async function watched(bytes) {
    most = Math.max(most, ++open);
    await null;
    open--;
    return sha256(bytes);
  }
  const provider = new Multipart({ name: "watched", toHash: watched }, { partSize: 3 });
  expect(await provider.toHash(noise(1000))).toBe(ofParts("SHA-256", 3, noise(1000)));
  expect(most).toBe(8);
});

it.runIf(process.env.PLATFORM === "portable")(
  "gives the parts of a SHA to Web Crypto, eight at a time",
  async () => {
    let [open, most] = [0, 0];
    const digest = crypto.subtle.digest.bind(crypto.subtle);
    const spy = vi.spyOn(crypto.subtle, "digest").mockImplementation((...args) => {
      most = Math.max(most, ++open);
      return digest(...args).finally(() => open--);
    });
    onTestFinished(() => spy.mockRestore());
    const hashing = new Multipart(new SHA2(), { partSize: 4096 }).toHash(noise(20 * 4096));
    expect(await hashing).toBe(ofParts("SHA-256", 4096, noise(20 * 4096)));
    expect([spy.mock.calls.length, most]).toEqual([20, 8]);
  },
);

it("has a name for each part size, and keeps a keyed provider out of the cache", () => {
  const names = [5, 50].map((partSize) => new Multipart(new MD5(), { partSize }).name);
  expect(names).toEqual(["md5-multipart-5", "md5-multipart-50"]);
  const hashery = using(new HMAC("key"), 5);
  hashery.toHashSync("secret");
  expect(hashery.cache.size).toBe(0);
});

it("names what is wrong", async () => {
  for (const options of [undefined, {}, { partSize: 0 }, { partSize: 1.5 }, { partSize: "5" }]) {
    expect(() => new Multipart(new MD5(), options)).toThrow(/partSize must be a positive integer/);
  }
  expect(() => new Multipart("md5", { partSize: 1 })).toThrow(/provider must be an object/);
  await expect(using(constant("xyz"), 1).digest("ab")).rejects.toThrow(/whole hex bytes/);
  const failing = { name: "failing", toHash: () => Promise.reject(new Error("down")) };
  await expect(using(failing, 1).digest(iterate(["ab", "c"]))).rejects.toThrow("down");
});
