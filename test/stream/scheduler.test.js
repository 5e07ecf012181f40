import { Hashery } from "hashwright";
import { expect, it } from "vitest";
import { list, noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";

it("shares one budget: 64 digests together do a few megabytes between two turns", async () => {
  const [hashery, bytes] = [new Hashery(), noise(2 ** 20)];
  let [slices, most, running] = [0, 0, true];
  (function turn() {
    [most, slices] = [Math.max(most, slices), 0];
    if (running) setImmediate(turn);
  })();
  const options = { algorithm: "crc32", onProgress: () => slices++ };
  const digests = await Promise.all(list(64, () => hashery.digest(bytes, options)));
  running = false;
  expect(new Set(digests)).toEqual(new Set([oracles.crc32(bytes)]));
  // There are 1,024 slices in all. The budget is 64, and each digest may do one more.
  expect(Math.max(most, slices)).toBeLessThanOrEqual(400);
});

it.each([1000, 100_000, 5_000_000, 20_000_000])(
  "never gives a wrong digest for %i bytes that are transferred just after the call",
  async (length) => {
    for (const algorithm of ["SHA-256", "crc32"]) {
      const bytes = new Uint8Array(length).fill(7);
      const expected = oracles[algorithm](bytes);
      const digest = new Hashery().digest(bytes, { algorithm }).catch(String);
      structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
      expect(await digest).toMatch(
        length > 1000 ? new RegExp(`^${expected}$|was transferred`) : expected,
      );
    }
  },
);
