import {
  createCRC32,
  createCRC64,
  createMD5,
  createSHA256,
  createSHA512,
  createXXHash3,
  createXXHash128,
  type IHasher,
} from "hash-wasm";
import { Hashery } from "hashwright";
import * as algorithms from "hashwright/algorithms";
import { fingerprintAsync } from "hashwright/canonical";
import xxhashWasm from "xxhash-wasm";
import { type Case, contest, MIB, nodeCrypto, type Setup } from "../case.js";
import { bytes, records } from "../data.js";

const CHUNK = 65_536;

const RIVALS = {
  "SHA-256": createSHA256,
  "SHA-512": createSHA512,
  md5: createMD5,
  crc32: createCRC32,
  crc32c: () => createCRC32(0x82f63b78),
  crc64nvme: () => createCRC64("9a6c9329ac4bc9b5"),
  xxh3: createXXHash3,
  xxh128: createXXHash128,
} satisfies Record<string, () => Promise<IHasher>>;

type Name = keyof typeof RIVALS;

const withAll = (): Hashery => new Hashery({ providers: algorithms.allProviders() });

function subtle(size: number, asBlob: boolean): Setup {
  const [hashery, data] = [new Hashery(), bytes(size)];
  return contest<Blob | typeof data>({
    inputs: [asBlob ? new Blob([data]) : data],
    bytes: size,
    isAsync: true,
    contenders: {
      hashwright: (input) => hashery.digest(input),
      "crypto.subtle": async (input) =>
        crypto.subtle.digest("SHA-256", input instanceof Blob ? await input.arrayBuffer() : input),
    },
  });
}

function streamOf(data: Uint8Array): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    pull(queue) {
      queue.enqueue(data.subarray(at, at + CHUNK));
      at += CHUNK;
      if (at >= data.length) queue.close();
    },
  });
}

/** Reads the data as a stream, and gives each chunk to `hasher`. */
async function feed<T extends { update(chunk: Uint8Array): unknown }>(
  hasher: T,
  data: Uint8Array,
): Promise<T> {
  const reader = streamOf(data).getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read())
    hasher.update(read.value);
  return hasher;
}

async function stream(algorithm: Name, hashery: Hashery): Promise<Setup> {
  const rival = await RIVALS[algorithm]();
  return contest({
    inputs: [bytes(24 * MIB)],
    bytes: 24 * MIB,
    isAsync: true,
    contenders: {
      hashwright: (data) => hashery.digest(streamOf(data), { algorithm }),
      "hash-wasm": async (data) => (await feed(rival.init(), data)).digest(),
    },
  });
}

async function defaultStream(): Promise<Setup> {
  const setup = await stream("SHA-256", new Hashery());
  if (nodeCrypto) {
    setup.contenders["node:crypto"] = async (data) =>
      (await feed(nodeCrypto.createHash("sha256"), data)).digest("hex");
  }
  return setup;
}

async function memory(
  method: "digest" | "digestSync",
  algorithm: Name,
  inputs: (string | Uint8Array)[],
): Promise<Setup> {
  const [hashery, rival, options] = [withAll(), await RIVALS[algorithm](), { algorithm }];
  const setup = contest({
    inputs,
    bytes: inputs[0].length,
    isAsync: method === "digest",
    contenders: {
      hashwright: (data) => hashery[method](data, options),
      "hash-wasm": (data) => rival.init().update(data).digest(),
    },
  });
  if (algorithm === "xxh3") {
    const { h64, h64Raw } = await xxhashWasm();
    const xxh64 = typeof inputs[0] === "string" ? h64 : h64Raw;
    setup.contenders["xxhash-wasm (XXH64)"] = (data) => xxh64(data).toString(16);
  }
  return setup;
}

function withFiles(count: number, size: number): Setup {
  return contest({
    inputs: [Array.from({ length: count }, (_, i) => new File([bytes(size)], `${i}.bin`))],
    bytes: count * size,
    isAsync: true,
    contenders: {
      hashwright: (files) => fingerprintAsync({ title: "Upload", files }),
      "crypto.subtle": (files) =>
        Promise.all(
          files.map(async (file) => crypto.subtle.digest("SHA-256", await file.arrayBuffer())),
        ),
    },
  });
}

const strings = (): string[] =>
  records(2000).map((r) => JSON.stringify(r).padEnd(130).slice(0, 130));

export const raw: Case[] = [
  ...[false, true].map((asBlob) => ({
    name: `digest SHA-256, 8 MiB ${asBlob ? "Blob" : "in memory"}`,
    table: "headline" as const,
    setUp: () => subtle(8 * MIB, asBlob),
  })),
  { name: "digest SHA-256, 24 MiB stream", table: "headline", setUp: defaultStream },
  {
    name: "digest SHA-512, 24 MiB stream",
    table: "headline",
    setUp: () => stream("SHA-512", new Hashery()),
  },
  ...(["SHA-256", "SHA-512"] as const).map((algorithm) => ({
    name: `digest ${algorithm} with SHA2, 24 MiB stream`,
    table: "headline" as const,
    setUp: () => stream(algorithm, withAll()),
  })),
  { name: "digest md5, 24 MiB stream", table: "headline", setUp: () => stream("md5", withAll()) },
  ...(["crc32", "crc32c"] as const).map((algorithm) => ({
    name: `digest ${algorithm}, 8 MiB`,
    table: "headline" as const,
    setUp: () => memory("digest", algorithm, [bytes(8 * MIB)]),
  })),
  {
    name: "digest crc64nvme, 8 MiB",
    table: "headline",
    setUp: () => memory("digest", "crc64nvme", [bytes(8 * MIB)]),
  },
  {
    name: "fingerprintAsync, one 8 MiB File",
    table: "headline",
    setUp: () => withFiles(1, 8 * MIB),
  },
  { name: "fingerprintAsync, one 24 MiB File", setUp: () => withFiles(1, 24 * MIB) },
  { name: "fingerprintAsync, 500 Files of 10 kB", setUp: () => withFiles(500, 10_000) },
  {
    name: "digestSync xxh128, 1 MiB",
    table: "headline",
    setUp: () => memory("digestSync", "xxh128", [bytes(MIB)]),
  },
  { name: "digestSync crc32, 8 MiB", setUp: () => memory("digestSync", "crc32", [bytes(8 * MIB)]) },
  {
    name: "digestSync xxh3, 130-byte strings",
    setUp: () => memory("digestSync", "xxh3", strings()),
  },
];
