import { Readable } from "node:stream";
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

/** The most slices of 64 KiB that a digest of `input` hashes between two turns of the event loop. */
async function longestRun(input) {
  let [slices, most, running] = [0, 0, true];
  (function turn() {
    [most, slices] = [Math.max(most, slices), 0];
    if (running) setImmediate(turn);
  })();
  await new Hashery().digest(input, { algorithm: "crc32", onProgress: () => slices++ });
  running = false;
  return Math.max(most, slices);
}

it("gives the event loop turns while a Node stream always has a chunk ready", async () => {
  const chunk = noise(2 ** 16);
  let left = 1024;
  const source = new Readable({ read: () => source.push(left-- > 0 ? chunk : null) });
  // The budget is 64 slices.
  expect(await longestRun(source)).toBeLessThanOrEqual(200);
});

it("gives it turns within the long chunks of a Node stream", async () => {
  const chunk = new Uint8Array(2 ** 25);
  expect(await longestRun(Readable.from([chunk, chunk]))).toBeLessThanOrEqual(200);
});
