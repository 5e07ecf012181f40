import { once } from "node:events";
import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { Hashery } from "hashwright";
import { Minipass } from "minipass";
import Minipass3 from "minipass-3";
import readable4 from "readable-stream";
import readable2 from "readable-stream-2";
import readable3 from "readable-stream-3";
import streamx from "streamx";
import { list, Parser } from "tar";
import tarStream from "tar-stream";
import unzipper from "unzipper";
import { describe, expect, it } from "vitest";
import { noise } from "../support/data.js";
import { feed, testFamily } from "../support/families.js";
import { oracles } from "../support/oracles.js";
import { scratchFolder } from "../support/run.js";

const folder = scratchFolder();

describe.each([
  ["readable-stream 2", readable2.PassThrough, { loops: false }],
  ["readable-stream 3", readable3.PassThrough],
  ["readable-stream 4", readable4.PassThrough],
  ["streamx", streamx.PassThrough],
  // An empty one cannot be told from one that a loop has read, so it is refused.
  ["Minipass 3", Minipass3, { traceless: true, shortest: 1 }],
  ["Minipass 7", Minipass, { traceless: true, setsEncoding: false }],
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
  ["node-tar", () => new Parser(), 0, { setsEncoding: false }],
])("an entry of %s", (_, createParser, position, traits) => {
  testFamily(async (bytes) => ({ source: await entryOf(bytes, createParser(), position) }), traits);
});

it.each(["a file", "a pipeline"])("hashes each entry that node-tar lists from %s", async (from) => {
  const [pack, files] = [
    tarStream.pack(),
    [5, 0, 3_000_000, 70_000].map((n) => Buffer.from(noise(n))),
  ];
  for (const [i, bytes] of files.entries()) pack.entry({ name: `${i}` }, bytes);
  pack.finalize();
  const [file, digests] = [join(folder, "a.tar"), []];
  await writeFile(file, pack);
  // It resumes each entry after this call.
  const onReadEntry = (entry) => digests.push(new Hashery().digest(entry));
  if (from === "a file") await list({ file, onReadEntry });
  else await once(createReadStream(file).pipe(list({ onReadEntry })), "end");
  expect(await Promise.all(digests)).toEqual(files.map((bytes) => oracles["SHA-256"](bytes)));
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

it("refuses a Minipass that was made with an encoding", async () => {
  const source = new Minipass({ encoding: "utf8" }).end("a");
  await expect(new Hashery().digest(source)).rejects.toThrow(/has an encoding/);
});
