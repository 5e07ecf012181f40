// The cases that need Node's modules.
import crypto from "node:crypto";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import HashRing from "hashring";
import * as ours from "hashwright";
import { sha256 } from "hashwright/algorithms";
import { fingerprint } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import objectHash from "object-hash";
import { type Case, contest, MIB, type Setup } from "../case.js";
import { bytes, uuids } from "../data.js";

/** The paths of new files, which are removed when the process ends. */
function makeFiles(count: number, size: number): string[] {
  const folder = mkdtempSync(join(tmpdir(), "hashwright-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return Array.from({ length: count }, (_, i) => {
    const path = join(folder, `${i}`);
    writeFileSync(path, bytes(size));
    return path;
  });
}

/** Short streams, one after another, beside a 'data' listener that feeds node:crypto. */
function shortStreams<T>(inputs: T[], open: (input: T) => Readable): Setup {
  const hashery = new ours.Hashery();
  return contest({
    inputs,
    isAsync: true,
    contenders: {
      hashwright: (input) => hashery.digest(open(input)),
      "node:crypto": (input) =>
        new Promise((resolve, reject) => {
          const hash = crypto.createHash("sha256");
          const stream = open(input).on("data", (chunk) => hash.update(chunk));
          stream.on("end", () => resolve(hash.digest("hex"))).on("error", reject);
        }),
    },
  });
}

function file(): Setup {
  const hashery = new ours.Hashery();
  return contest({
    inputs: makeFiles(1, 64 * MIB),
    bytes: 64 * MIB,
    isAsync: true,
    contenders: {
      hashwright: (name) => hashery.digest(createReadStream(name)),
      "node:crypto": async (name) => {
        const hash = crypto.createHash("sha256");
        for await (const chunk of createReadStream(name)) hash.update(chunk);
        return hash.digest("hex");
      },
    },
  });
}

export const server: Case[] = [
  {
    name: "fingerprint, 50 MB Buffer in an object",
    setUp: () =>
      contest({
        inputs: [{ name: "photo", data: Buffer.from(bytes(50e6).buffer) }],
        bytes: 50e6,
        contenders: {
          hashwright: (value) => fingerprint(value),
          "object-hash": (value) => objectHash(value),
        },
      }),
  },
  { name: "digest SHA-256, 64 MiB file", setUp: file },
  {
    name: "digest SHA-256, 1,000 files of 4 kB",
    setUp: () => shortStreams(makeFiles(1000, 4096), (path) => createReadStream(path)),
  },
  {
    name: "digest SHA-256, 1 kB streams in memory",
    setUp: () => shortStreams(Array(1000).fill(bytes(1024)), (chunk) => Readable.from([chunk])),
  },
  {
    name: "sha256(), UUIDs",
    setUp: () =>
      contest({
        inputs: uuids(20_000),
        contenders: {
          hashwright: (text) => sha256(text),
          "node:crypto": (text) => crypto.hash("sha256", text),
        },
      }),
  },
  {
    name: "Rendezvous.pick of 10, against a ring",
    setUp() {
      const names = Array.from({ length: 10 }, (_, i) => `cache-${i}`);
      const [rendezvous, ring] = [new Rendezvous(names), new HashRing(names)];
      return contest({
        inputs: uuids(20_000),
        contenders: { hashwright: (key) => rendezvous.pick(key), hashring: (key) => ring.get(key) },
      });
    },
  },
];
