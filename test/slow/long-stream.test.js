// Past 4 GiB, a length no longer fits in 32 bits.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import { Hashery } from "hashwright";
import { XXH3, XXH128 } from "hashwright/algorithms";
import { expect, it } from "vitest";
import { noise } from "../support/data.js";
import { hex } from "../support/oracles.js";

// A prime, so that chunks end at every offset within a block.
const CHUNK = noise(1_000_003);
const COUNT = 4300;

async function* stream() {
  for (let i = 0; i < COUNT; i++) yield CHUNK;
}

async function byNodeCrypto(name) {
  const hash = createHash(name);
  for await (const chunk of stream()) hash.update(chunk);
  return hash.digest("hex");
}

async function byZlib() {
  let crc = 0;
  for await (const chunk of stream()) crc = zlib.crc32(chunk, crc);
  return hex(crc);
}

async function byXxhsum(flag) {
  const xxhsum = spawn("xxhsum", [flag], { stdio: ["pipe", "pipe", "inherit"] });
  const [printed] = await Promise.all([text(xxhsum.stdout), pipeline(stream(), xxhsum.stdin)]);
  return /[\da-f]{16,}/.exec(printed)[0];
}

const portable = await import("../../dist/portable/index.js");
const { allProviders } = await import("../../dist/portable/algorithms.js");
const edge = await import("../../dist/edge/index.js");
const optedIn = new portable.Hashery({ providers: allProviders() });
const js = { wasm: false };

it.each([
  ["SHA-256", "node:crypto", new Hashery(), () => byNodeCrypto("sha256")],
  ["SHA-512", "node:crypto", new Hashery(), () => byNodeCrypto("sha512")],
  ["SHA-256", "hash-wasm", optedIn, () => byNodeCrypto("sha256")],
  ["SHA-512", "hash-wasm", optedIn, () => byNodeCrypto("sha512")],
  ["md5", "hash-wasm", optedIn, () => byNodeCrypto("md5")],
  ["SHA-256", "@noble/hashes", new portable.Hashery(), () => byNodeCrypto("sha256")],
  ["crc32", "zlib", new Hashery(), byZlib],
  ["crc32", "WebAssembly", new portable.Hashery(), byZlib],
  ["crc32", "tables", new edge.Hashery(), byZlib],
  ["xxh3", "WebAssembly", new Hashery({ providers: [new XXH3()] }), () => byXxhsum("-H3")],
  ["xxh128", "WebAssembly", new Hashery({ providers: [new XXH128()] }), () => byXxhsum("-H2")],
  ["xxh3", "JavaScript", new Hashery({ providers: [new XXH3(0, js)] }), () => byXxhsum("-H3")],
  ["xxh128", "JavaScript", new Hashery({ providers: [new XXH128(0, js)] }), () => byXxhsum("-H2")],
])("%s on %s hashes 4.3 GB in constant memory", async (algorithm, _, hashery, oracle) => {
  const start = process.memoryUsage.rss();
  let [done, peak, calls] = [0, start, 0];
  const onProgress = (bytes) => {
    done = bytes;
    if (calls++ % 1000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
  };
  expect(await hashery.digest(stream(), { algorithm, onProgress })).toBe(await oracle());
  expect(done).toBe(COUNT * CHUNK.length);
  expect(done).toBeGreaterThan(2 ** 32);
  expect(peak - start).toBeLessThan(100e6);
});
