// Texts that outgrow the writer's buffer, and so are hashed in parts.
import { createHash } from "node:crypto";
import fc from "fast-check";
import { Multipart, XXH128 } from "hashwright/algorithms";
import { canonical, fingerprint, fingerprintAsync } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { list, noise } from "../support/data.js";
import { ofParts, ofText, oracles } from "../support/oracles.js";
import { blobOf, plain } from "./plain.js";

const sha256 = oracles["SHA-256"];
const whole = { name: "SHA-256", toHash: async (bytes) => sha256(bytes), toHashSync: sha256 };
const late = { ...whole, createHasher: () => Promise.reject(new Error("not wanted")) };

const size = fc.integer({ min: 0, max: 1_500_000 });
const part = fc.oneof(
  size.map((n) => noise(n)),
  size.map((n) => "é🙂".repeat(n >> 2)),
  size.map((n) => list(n >> 6, (i) => ({ id: i, tags: new Set([i, "a"]) }))),
  size.map(
    (n) =>
      new Map([
        ["b", noise(n)],
        ["a", 1],
      ]),
  ),
);

it.each([undefined, new XXH128(), whole, late])(
  "gives the digest of the whole text %#",
  (provider) => {
    fc.assert(
      fc.property(fc.array(part, { minLength: 3, maxLength: 4 }), (parts) => {
        // Longer than any buffer that an earlier text can have left behind.
        const value = [noise(2_200_000), parts];
        expect(fingerprint(value, { provider })).toBe(
          ofText(provider?.name ?? "SHA-256", plain(value)),
        );
      }),
      { numRuns: 2 },
    );
  },
);

describe("a provider that calls the library before it reads its bytes", () => {
  const meddle = () => canonical(["x".repeat(200)]) + fingerprint({ other: 1 });
  const meddling = {
    ...whole,
    // With this and createHasher, toHashSync is lent the writer's buffer.
    hashTextSync: (text) => ofText("SHA-256", text),
    toHashSync: (bytes) => meddle() && sha256(bytes),
    createHasher() {
      const hash = createHash("sha256");
      return {
        update: (bytes) => meddle() && hash.update(bytes),
        digest: () => hash.digest("hex"),
      };
    },
  };

  // The longest outgrows any buffer that an earlier text can have left behind.
  it.each([3, 30_000, 700_000])("gets the whole text of %i numbers", async (length) => {
    const [value, options] = [list(length, (i) => i), { provider: meddling }];
    const text = JSON.stringify(value);
    expect(fingerprint(value, options)).toBe(ofText("SHA-256", text));
    expect(await fingerprintAsync(value, options)).toBe(ofText("SHA-256", text));
    const withBlobs = [new Set([blobOf("b"), blobOf("a")]), value];
    expect(await fingerprintAsync(withBlobs, options)).toBe(ofText("SHA-256", plain(withBlobs)));
    const provider = new Multipart(meddling, { partSize: 100_000 });
    expect(fingerprint(value, { provider })).toBe(ofParts("SHA-256", 100_000, Buffer.from(text)));
  });
});

it("gives -0 and NaN their one form in every part of a long array", () => {
  const floats = Float64Array.from(list(9000, (i) => [1, -0, -Number.NaN][i % 3]));
  const hex = ["000000000000f03f", "0000000000000000", "000000000000f87f"].join("").repeat(3000);
  expect(fingerprint(floats)).toBe(ofText("SHA-256", `Float64Array("${hex}")`));
});
