// Long input, for which the portable build turns to Web Crypto and WebAssembly.
import fc from "fast-check";
import { CRC, Hashery, WebCrypto } from "hashwright";
import { allProviders, CRC32C, CRC64NVME, MD5, SHA2 } from "hashwright/algorithms";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { cut, iterate, list, noise } from "../support/data.js";
import { loadFresh } from "../support/fresh.js";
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
        const providers = [new CRC(), new CRC32C(), new CRC32C({ wasm: false }), new CRC64NVME()];
        for (const provider of providers) {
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
        32_768 + 3248,
        32_768 + 3264,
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

it.each([CRC, MD5, SHA2])(
  "does not go around the createHasher of a subclass of %o",
  async (Base) => {
    class Zero extends Base {
      createHasher = () => ({ update() {}, digest: () => "00" });
    }
    const options = { algorithm: new Zero() };
    expect(await hashery.digest(BYTES, options)).toBe("00");
    expect((await hashery.createHasher(options)).update("a").digest()).toBe("00");
  },
);

it.each(["SHA-256", "SHA-384", "SHA-512"])(
  "gives %s of a long stream by default",
  async (algorithm) => {
    const chunks = iterate(cut(BYTES, [1, 70_000, 262_144]));
    expect(await new Hashery().digest(chunks, { algorithm })).toBe(oracles[algorithm](BYTES));
  },
);

it.each([MD5, SHA2])("the async hasher of %o checks its input, and ends once", async (Provider) => {
  const provider = new Provider();
  const hasher = await provider.createAsyncHasher();
  expect(() => hasher.update("abc")).toThrow(TypeError);
  hasher.update(BYTES);
  expect(hasher.digest()).toBe(oracles[provider.name](BYTES));
  expect(() => hasher.update(BYTES)).toThrow("has given its digest");
});

describe.runIf(process.env.PLATFORM === "portable")("WebAssembly", () => {
  it("runs crc32 from 8 KiB on, in sync calls too", async () => {
    const { crc32 } = await loadFresh();
    let compiled = 0;
    const Module = new Proxy(WebAssembly.Module, {
      construct: (M, args) => ++compiled && new M(...args),
    });
    vi.stubGlobal("WebAssembly", { Module, Instance: WebAssembly.Instance });
    for (const [length, count] of [
      [8191, 0],
      [8192, 1],
      [BYTES.length, 1],
    ]) {
      const bytes = BYTES.subarray(0, length);
      expect([crc32(bytes), compiled]).toEqual([oracles.crc32(bytes), count]);
    }
  });

  it.each(["SHA-256", "SHA-384", "SHA-512", "md5"])(
    "runs %s only for long input, and only by the opt-in provider",
    async (algorithm) => {
      const fresh = await loadFresh();
      const spy = vi.spyOn(WebAssembly, "instantiate");
      onTestFinished(() => spy.mockRestore());
      const optedIn = new fresh.Hashery({ providers: fresh.allProviders() });
      await new fresh.Hashery().digest(iterate([BYTES]));
      await optedIn.digest(iterate([BYTES.subarray(0, 262_144)]), { algorithm });
      expect(spy).not.toHaveBeenCalled();
      expect(await optedIn.digest(iterate([BYTES]), { algorithm })).toBe(oracles[algorithm](BYTES));
      expect(spy).toHaveBeenCalledOnce();
    },
  );

  it.each([
    ["missing", undefined],
    ["forbidden", { instantiate: () => Promise.reject(new Error()), compile: WebAssembly.compile }],
  ])("gives way to JavaScript where it is %s", async (_, host) => {
    const fresh = await loadFresh();
    vi.stubGlobal("WebAssembly", host);
    const optedIn = new fresh.Hashery({ providers: fresh.allProviders() });
    for (const algorithm of ["SHA-256", "SHA-512", "md5", "crc32"]) {
      expect(await optedIn.digest(iterate([BYTES]), { algorithm })).toBe(oracles[algorithm](BYTES));
    }
  });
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
