// Digests share an engine. A call that overflows the stack may stop at any step of its work, and must
// leave every other digest right.
import { createMD5 } from "hash-wasm";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Engine } from "../../src/providers/xxh3/engine.ts";
import { createJsKernel } from "../../src/providers/xxh3/js.ts";
import { MEMORY_SIZE } from "../../src/providers/xxh3/layout.ts";
import { noise } from "../support/data.js";
import { oracles, xxhOracle } from "../support/oracles.js";

/** Makes the methods throw at the step `fault.at`. Each call has two: before its work, and after. */
function failing(engine, methods, fault) {
  const step = () => {
    if (fault.at-- === 0) throw new RangeError("Out of stack");
  };
  const wrap =
    (method) =>
    (...args) => {
      step();
      const result = engine[method](...args);
      step();
      return result;
    };
  return { ...engine, ...Object.fromEntries(methods.map((method) => [method, wrap(method)])) };
}

describe("hash-wasm's engine", () => {
  const [A, B] = [noise(100, 1), noise(200, 2)];

  it.each([
    ["copy", (hasher) => hasher.copy()],
    ["digest", (hasher) => hasher.copy().digest()],
  ])("outlives a %s that fails at each step", async (_, call) => {
    const fault = { at: -1 };
    const engine = failing(await createMD5(), ["init", "load", "save", "digest"], fault);
    vi.resetModules();
    vi.doMock("hash-wasm", async (original) => ({
      ...(await original()),
      createMD5: async () => engine,
    }));
    onTestFinished(() => {
      vi.doUnmock("hash-wasm");
      vi.resetModules();
    });
    const { wasmMd5 } = await import("../../src/platform/portable/hash-wasm.ts");
    let failures = 0;
    for (let at = 0; at < 14; at++) {
      const [a, b, fresh] = [await wasmMd5(), await wasmMd5(), await wasmMd5()];
      a.update(A);
      b.update(B);
      fault.at = at;
      try {
        call(a);
      } catch {
        failures++;
      }
      fault.at = -1;
      const digests = [a, b, fresh].map((hasher) => hasher.digest());
      expect(digests).toEqual([A, B, new Uint8Array(0)].map(oracles.md5));
    }
    expect(failures).toBeGreaterThanOrEqual(6);
    expect(failures).toBeLessThan(14);
  });
});

it.each([0, 1])("XXH3's engine outlives a change of seed that fails at step %i", async (at) => {
  const [memory, fault, bytes] = [new Uint8Array(MEMORY_SIZE), { at: -1 }, noise(1000)];
  const kernel = failing(createJsKernel(new DataView(memory.buffer)), ["deriveSecret"], fault);
  const engine = new Engine("js", kernel, memory);
  const expected = (await xxhOracle(false, 1n))(bytes.subarray(0, 20));
  engine.hashBytes(bytes, 1n, false);
  fault.at = at;
  expect(() => engine.hashBytes(bytes, 2n, false)).toThrow("Out of stack");
  expect(engine.hashBytes(bytes.subarray(0, 20), 1n, false)).toBe(expected);
});
