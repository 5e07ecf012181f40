import { openAsBlob, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Hashery } from "hashwright";
import { afterEach, expect, it, vi } from "vitest";
import { noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";
import { scratchFolder } from "../support/run.js";

afterEach(() => vi.unstubAllGlobals());

const BYTES = noise(2_500_000);
const hashery = new Hashery();
const folder = scratchFolder();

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
    expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 21);
    expect(await hashery.digest(blob)).toBe(oracles["SHA-256"](bytes));
  }
});

it("names the cause if a Blob cannot be read whole", async () => {
  const short = blobOf(BYTES, () => ({ arrayBuffer: async () => new ArrayBuffer(1) }));
  await expect(hashery.digest(short)).rejects.toThrow(/did not give all its bytes/);
  await expect(hashery.digest(blobOf(BYTES, () => ({})))).rejects.toThrow(/no FileReader/);
  await expect(hashery.digest({ size: 0, slice() {} })).rejects.toThrow(/input must be/);
});

it("rejects a Blob whose stream ends early, and takes one that gives more than its size", async () => {
  const sized = (size) => ({ size, stream: () => new Blob([BYTES]).stream() });
  await expect(hashery.digest(sized(BYTES.length + 1))).rejects.toThrow(/changed or was removed/);
  expect(await hashery.digest(sized(5))).toBe(oracles["SHA-256"](BYTES));
});

it("says that a file changed, and keeps the name of the host's error", async () => {
  const path = join(folder, "file");
  writeFileSync(path, BYTES);
  const blob = await openAsBlob(path);
  writeFileSync(path, "shorter");
  await expect(hashery.digest(blob)).rejects.toMatchObject({
    name: "NotReadableError",
    message: expect.stringContaining("changed or was removed"),
  });
});
