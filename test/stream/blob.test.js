import { Hashery } from "hashwright";
import { afterEach, expect, it, vi } from "vitest";
import { noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";

afterEach(() => vi.unstubAllGlobals());

const BYTES = noise(2_500_000);
const hashery = new Hashery();

/** A Blob with slices, and the given methods of its bytes. */
const blobOf = (bytes, methods) => ({
  size: bytes.length,
  type: "",
  slice: (start, end) => blobOf(bytes.subarray(start, end), methods),
  ...methods(bytes),
});

it.each([
  ["arrayBuffer", (bytes) => ({ arrayBuffer: async () => bytes.slice().buffer })],
  ["a FileReader", (bytes) => ({ bytes })],
  ["a stream() that throws", (bytes) => ({ bytes, stream: () => new globalThis.Missing() })],
])("reads a Blob that has only %s", async (_, methods) => {
  vi.stubGlobal(
    "FileReader",
    class {
      readAsArrayBuffer({ bytes }) {
        this.result = bytes.slice().buffer;
        setImmediate(this.onload);
      }
    },
  );
  const sizes = [];
  const recording = (bytes) => sizes.push(bytes.length) && methods(bytes);
  for (const bytes of [BYTES.subarray(0, 0), BYTES.subarray(0, 3), BYTES]) {
    const [blob, onProgress] = [blobOf(bytes, recording), vi.fn()];
    sizes.length = 0;
    expect(await hashery.digest(blob, { algorithm: "crc32", onProgress })).toBe(
      oracles.crc32(bytes),
    );
    expect(onProgress).toHaveBeenLastCalledWith(bytes.length, bytes.length);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 20);
    expect(await hashery.digest(blob)).toBe(oracles["SHA-256"](bytes));
  }
});

it("names the cause if a Blob cannot be read whole", async () => {
  const short = blobOf(BYTES, () => ({ arrayBuffer: async () => new ArrayBuffer(1) }));
  await expect(hashery.digest(short)).rejects.toThrow(/did not give all its bytes/);
  await expect(hashery.digest(blobOf(BYTES, () => ({})))).rejects.toThrow(/no FileReader/);
  await expect(hashery.digest({ size: 0, slice() {} })).rejects.toThrow(/input must be/);
});
