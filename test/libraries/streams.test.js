import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { Hashery } from "hashwright";
import { Minipass } from "minipass";
import Minipass3 from "minipass-3";
import readable4 from "readable-stream";
import readable2 from "readable-stream-2";
import readable3 from "readable-stream-3";
import streamx from "streamx";
import { Parser } from "tar";
import tarStream from "tar-stream";
import unzipper from "unzipper";
import { describe, expect, it } from "vitest";
import { noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";
import { digestWhileRemoving, feed, testFamily } from "../support/sharing.js";

describe.each([
  ["readable-stream 2", readable2.PassThrough, { loops: false, peeks: true }],
  ["readable-stream 3", readable3.PassThrough, { peeks: true }],
  ["readable-stream 4", readable4.PassThrough, { peeks: true }],
  ["streamx", streamx.PassThrough],
  // An empty one cannot be told from one that a loop has read, so it is refused.
  ["Minipass 3", Minipass3, { traceless: true, shortest: 1 }],
  ["Minipass 7", Minipass, { traceless: true }],
])("%s", (_, Stream, traits) => {
  testFamily(async (bytes) => ({ source: feed(new Stream(), bytes) }), traits);
});

async function entryOf(bytes, parser, position) {
  const pack = tarStream.pack();
  pack.entry({ name: "a" }, Buffer.from(bytes));
  pack.finalize();
  const archive = await buffer(pack);
  const entry = once(
    parser.on("error", () => {}),
    "entry",
  );
  feed(parser, archive);
  return (await entry)[position];
}

describe.each([
  ["tar-stream", () => tarStream.extract(), 1],
  ["node-tar", () => new Parser(), 0],
])("an entry of %s", (_, createParser, position) => {
  testFamily(async (bytes) => ({ source: await entryOf(bytes, createParser(), position) }));
});

it.each([0, 5, 400_000])("gives two digests at once of node-tar's entry of %i bytes", async (n) => {
  const [entry, algorithms] = [await entryOf(noise(n), new Parser(), 0), ["SHA-256", "crc32"]];
  const digests = algorithms.map((algorithm) => new Hashery().digest(entry, { algorithm }));
  expect(await Promise.all(digests)).toEqual(algorithms.map((name) => oracles[name](noise(n))));
});

it("hashes the entries of unzipper, which then need no autodrain and refuse one", async () => {
  // By Python's zipfile: the files a and b, which hold "one" and "two".
  const zip =
    "UEsDBBQAAAAAAAAAIQDxhmx6AwAAAAMAAAABAAAAYW9uZVBLAwQUAAAAAAAAACEAZorKEQMAAAADAAAAAQAAAGJ0d29QSwECFAMUAAAAAAAAACEA8YZsegMAAAADAAAAAQAAAAAAAAAAAAAAgAEAAAAAYVBLAQIUAxQAAAAAAAAAIQBmisoRAwAAAAMAAAABAAAAAAAAAAAAAACAASIAAABiUEsFBgAAAAACAAIAXgAAAEQAAAAAAA==";
  const [parser, digests] = [unzipper.Parse({ forceStream: true }), []];
  parser.end(Buffer.from(zip, "base64"));
  for await (const entry of parser) {
    digests.push(await new Hashery().digest(entry));
    expect(() => entry.autodrain()).toThrow(/createDigestStream/);
  }
  expect(digests).toEqual(["one", "two"].map((text) => oracles["SHA-256"](Buffer.from(text))));
});

it.each([Minipass, Minipass3])("takes an empty Minipass that is paused", async (Stream) => {
  const source = new Stream();
  source.pause();
  source.end();
  expect(await new Hashery().digest(source)).toBe(oracles["SHA-256"](""));
});

it.each([
  ["readable-stream 2", readable2.Readable],
  ["readable-stream 3", readable3.Readable],
  ["readable-stream 4", readable4.Readable],
  ["streamx", streamx.Readable],
])("rejects a Readable of %s that is destroyed midway with no error", async (_, Readable) => {
  const source = new Readable({ read: (done) => done?.call?.(null, null) });
  source.push(Buffer.from("part"));
  const digest = new Hashery().digest(source, { onProgress: () => source.destroy() });
  await expect(digest).rejects.toThrow(/Premature close/);
});

it("rejects a readable-stream 2 that is destroyed behind a reader that has stopped", async () => {
  const source = new readable2.Readable({ read() {} });
  const digest = new Hashery().digest(source);
  source.on("readable", () => {}).push(Buffer.from("part"));
  source.read(1);
  source.destroy();
  await expect(digest).rejects.toThrow(/Premature close/);
});

it("rejects with the error that a streamx has as it closes", async () => {
  const error = new Error("Could not close");
  const source = new streamx.Readable({ destroy: (done) => setTimeout(done, 5, error) });
  source.push(Buffer.from("all"));
  source.push(null);
  await expect(new Hashery().digest(source)).rejects.toBe(error);
});

it("rejects a Minipass that is destroyed with no error", async () => {
  const source = new Minipass();
  const digest = new Hashery().digest(source);
  source.destroy();
  await expect(digest).rejects.toThrow(/destroyed/);
});

it.each([Minipass, Minipass3])("hashes a Minipass that loses all its listeners", async (Stream) => {
  const bytes = noise(400_000);
  expect(await digestWhileRemoving(feed(new Stream(), bytes))).toBe(oracles["SHA-256"](bytes));
});
