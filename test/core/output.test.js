import fc from "fast-check";
import { Hashery } from "hashwright";
import { allProviders, XXH3 } from "hashwright/algorithms";
import { fingerprint } from "hashwright/canonical";
import { describe, expect, it, vi } from "vitest";
import { iterate } from "../support/data.js";
import { ofJson } from "../support/oracles.js";
import { constant, echo } from "../support/providers.js";

describe.each(["hex", "base64", "base64url"])("the encoding %s", (encoding) => {
  const encoded = (hex) => Buffer.from(hex, "hex").toString(encoding);

  it("equals Node's for any bytes, before maxLength", () => {
    const hashery = new Hashery({ providers: [echo()], defaultAlgorithmSync: "echo" });
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 1, maxLength: 70 }),
        fc.nat(12),
        (bytes, maxLength) => {
          expect(hashery.digestSync(bytes, { encoding, maxLength })).toBe(
            Buffer.from(bytes)
              .toString(encoding)
              .slice(0, maxLength || undefined),
          );
        },
      ),
    );
  });

  const hashery = new Hashery({ providers: allProviders() });
  it.each(hashery.names)("is taken by every method, with %s", async (algorithm) => {
    const options = { algorithm, encoding };
    const pair = hashery.createDigestStream(options);
    await new Blob(["1"]).stream().pipeThrough(pair).pipeTo(new WritableStream());
    const digests = await Promise.all([
      ...["toHash", "toHashSync"].map((method) => hashery[method](1, options)),
      ...["1", new Blob(["1"]), iterate(["1"])].map((input) => hashery.digest(input, options)),
      hashery.digestSync("1", options),
      pair.digest,
      fingerprint(1, { encoding, provider: hashery.providers.get(algorithm) }),
    ]);
    expect(digests).toEqual(Array(8).fill(encoded(ofJson(algorithm, 1))));
  });

  it("is seen by after hooks, and not by the cache or by numbers", () => {
    const [hooked, handler] = [new Hashery(), vi.fn()];
    hooked.onHook("after:toHashSync", handler);
    hooked.toHashSync(1, { encoding, maxLength: 5 });
    expect(handler.mock.calls[0][0].hash).toBe(encoded(ofJson("djb2", 1)).slice(0, 5));
    expect([...hooked.cache.store]).toEqual([["djb2:1", ofJson("djb2", 1)]]);
    expect(hooked.toNumberSync(1, { encoding })).toBe(new Hashery().toNumberSync(1));
  });

  it("comes before the length of a fingerprint", () => {
    expect(fingerprint(1, { encoding, length: 9 })).toBe(encoded(ofJson("SHA-256", 1)).slice(0, 9));
  });
});

it.each(["abc", "12zz", ""])("refuses to write the digest %j in base64", (digest) => {
  const options = { provider: constant(digest), encoding: "base64url" };
  expect(() => fingerprint(1, options)).toThrow(/provider 'constant' must be whole hex bytes/);
});

it("points from fingerprint's maxLength to length", () => {
  expect(() => fingerprint({ name: "longer than that" }, { maxLength: 16 })).toThrow(/Use length/);
  expect(() => fingerprint(1, { length: -1 })).toThrow(/^length must be/);
});

it("gives fingerprint's bytes to a custom provider to keep", () => {
  const kept = [];
  const toHashSync = (bytes) => String(kept.push(bytes));
  for (const value of [1, 2])
    fingerprint(value, { provider: constant("", { toHashSync, createHasher() {} }) });
  fingerprint(3, { provider: new XXH3() });
  expect(kept.map((bytes) => Buffer.from(bytes.buffer).toString())).toEqual(["1", "2"]);
});
