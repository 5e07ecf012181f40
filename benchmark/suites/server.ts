// The cases that need Node's modules.
import crypto from "node:crypto";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import zlib from "node:zlib";
import HashRing from "hashring";
import * as ours from "hashwright";
import { fingerprint } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import objectHash from "object-hash";
import { type Case, contest, MIB, onNode, type Setup } from "../case.js";
import { bytes, records, uuids } from "../data.js";

function file(): Setup {
  const folder = mkdtempSync(join(tmpdir(), "hashwright-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const path = join(folder, "data");
  writeFileSync(path, bytes(64 * MIB));
  const hashery = new ours.Hashery();
  return contest({
    inputs: [path],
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

/** BigMap as published, and with hashwright in the place of its hashery, as `overrides` puts it. */
function bigMaps(): Setup {
  const require = createRequire(import.meta.url);
  const path = require.resolve("@keyv/bigmap");
  const Before = require(path).BigMap;
  delete require.cache[path];
  Object.assign(require.cache[createRequire(path).resolve("hashery")] as object, { exports: ours });
  const [a, b]: Map<string, number>[] = [new (require(path).BigMap)(), new Before()];
  return contest({
    inputs: uuids(20_000),
    contenders: {
      hashwright: (key) => a.set(key, 1) && a.get(key),
      "its own hashery 1": (key) => b.set(key, 1) && b.get(key),
    },
  });
}

export const server: Case[] = [
  {
    name: "toHash SHA-256, against its floor",
    setUp() {
      const hashery = new ours.Hashery();
      return contest({
        inputs: records(20_000),
        isAsync: true,
        contenders: {
          hashwright: (value) => hashery.toHash(value),
          "JSON and node:crypto": (value) => crypto.hash("sha256", JSON.stringify(value)),
        },
      });
    },
  },
  {
    name: "fingerprint, 50 MB Buffer in an object",
    targets: onNode(0.2),
    setUp: () =>
      contest({
        inputs: [{ name: "photo", data: Buffer.from(bytes(50e6).buffer) }],
        bytes: 50e6,
        contenders: {
          hashwright: (value) => fingerprint(value),
          "node:crypto": ({ data }) => crypto.hash("sha256", data),
          "object-hash": (value) => objectHash(value),
        },
      }),
  },
  { name: "digest SHA-256, 64 MiB file", setUp: file },
  {
    name: "crc32, 1 MiB",
    setUp() {
      const crc = new ours.CRC();
      return contest({
        inputs: [bytes(MIB)],
        bytes: MIB,
        contenders: {
          hashwright: (data) => crc.toHashSync(data),
          "node:zlib": (data) => zlib.crc32(data),
        },
      });
    },
  },
  { name: "BigMap set and get, UUIDs", setUp: bigMaps },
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
