// Long input, for which the portable build turns to Web Crypto and WebAssembly.
import fc from "fast-check";
import { CRC, Hashery, WebCrypto } from "hashwright";
import { allProviders, CRC32C, CRC64NVME } from "hashwright/algorithms";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { cut, iterate, list, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";

afterEach(() => vi.unstubAllGlobals());

const hashery = new Hashery({
  providers: [...allProviders(), new WebCrypto({ algorithm: "SHA-1" })],
});
const BYTES = noise(700_001);

describe.each(["SHA-1", "SHA-256", "SHA-384", "SHA-512", "md5", "crc32", "crc32c", "crc64nvme"])(
  "%s",
  (algorithm) => {
    it("gives one digest however the input comes, around each change of method", async () => {
      for (const length of [262_144, 262_145, BYTES.length]) {
        const bytes = BYTES.subarray(BYTES.length - length);
        const inputs = [bytes, new Blob([bytes]), iterate(cut(bytes, [1, 70_000, 262_144]))];
        const digests = await Promise.all(
          inputs.map((input) => hashery.digest(input, { algorithm })),
        );
        expect(digests).toEqual(Array(3).fill(oracles[algorithm](bytes)));
      }
      const text = "é".repeat(300_000);
      expect(await hashery.digest(text, { algorithm })).toBe(ofText(algorithm, text));
    });

    it("keeps interleaved streams apart, and outlives one that is aborted", async () => {
      const parts = list(6, (i) => BYTES.subarray(i * 999));
      const controller = new AbortController();
      const onProgress = (done) => done > 400_000 && controller.abort();
      const digests = parts.map((bytes, i) =>
        hashery.digest(
          iterate(
            cut(
              bytes,
              list(20, (j) => j * 33_333),
            ),
          ),
          { algorithm, ...(i === 0 && { signal: controller.signal, onProgress }) },
        ),
      );
      await expect(digests[0]).rejects.toMatchObject({ name: "AbortError" });
      expect(await Promise.all(digests.slice(1))).toEqual(parts.slice(1).map(oracles[algorithm]));
    });
  },
);

it("folds a CRC as the tables do, at any length and split", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 8000, max: 110_000 }),
      fc.nat(20),
      fc.nat(),
      (length, offset, split) => {
        const bytes = BYTES.subarray(offset, offset + length);
        for (const provider of [new CRC32C(), new CRC32C({ wasm: false }), new CRC64NVME()]) {
          const hasher = provider.createHasher();
          for (const part of cut(bytes, [split])) hasher.update(part);
          expect([provider.toHashSync(bytes), hasher.digest()]).toEqual(
            Array(2).fill(oracles[provider.name](bytes)),
          );
        }
      },
    ),
    {
      examples: [
        8191,
        8192,
        32_768 + 2944,
        32_768 + 2960,
        32_768 + 3344,
        32_768 + 3360,
        65_536 + 3344,
      ].map((length) => [length, 0, 0]),
    },
  );
});

it("reports progress in steps, and stops, where one call hashes it all", async () => {
  for (const input of [BYTES, new Blob([BYTES])]) {
    const controller = new AbortController();
    const onProgress = vi.fn((done) => done > 300_000 && controller.abort());
    await expect(hashery.digest(input, { onProgress, signal: controller.signal })).rejects.toThrow(
      /abort/,
    );
    expect(onProgress.mock.calls.at(-1)[0]).toBeLessThan(BYTES.length);
  }
});

it("hashes shared memory, and needs no crypto.subtle", async () => {
  const shared = new Uint8Array(new SharedArrayBuffer(BYTES.length));
  shared.set(BYTES);
  expect(await hashery.digest(shared)).toBe(oracles["SHA-256"](BYTES));
  vi.stubGlobal("crypto", undefined);
  expect(await hashery.digest(shared)).toBe(oracles["SHA-256"](BYTES));
});

it("does not go around the createHasher of a subclass", async () => {
  class Zero extends CRC {
    createHasher = () => ({ update() {}, digest: () => "00" });
  }
  expect(await new Hashery({ providers: [new Zero()] }).digest(BYTES, { algorithm: "crc32" })).toBe(
    "00",
  );
});

it.runIf(process.env.PLATFORM === "portable")(
  "gives Web Crypto 16 MiB at a time, and more once those are done",
  async () => {
    const bytes = new Uint8Array(6 * 2 ** 20);
    const spy = vi.spyOn(crypto.subtle, "digest");
    onTestFinished(() => spy.mockRestore());
    for (const calls of [2, 4]) {
      const digests = await Promise.all(list(3, () => hashery.digest(bytes)));
      expect(digests).toEqual(Array(3).fill(oracles["SHA-256"](bytes)));
      expect(spy).toHaveBeenCalledTimes(calls);
    }
  },
);
