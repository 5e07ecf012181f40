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
import { describe, expect, it } from "vitest";
import { feed, testFamily } from "../support/sharing.js";

describe.each([
  ["readable-stream 2", readable2.PassThrough, { loops: false }],
  ["readable-stream 3", readable3.PassThrough],
  ["readable-stream 4", readable4.PassThrough],
  ["streamx", streamx.PassThrough],
  // An empty one cannot be told from one that a loop has read, so it is refused.
  ["Minipass 3", Minipass3, { traceless: true, shortest: 1 }],
  ["Minipass 7", Minipass, { traceless: true }],
])("%s", (_, Stream, traits) => {
  testFamily(async (bytes) => ({ source: feed(new Stream(), bytes) }), traits);
});

describe.each([
  ["tar-stream", () => tarStream.extract(), 1],
  ["node-tar", () => new Parser(), 0],
])("an entry of %s", (_, createParser, position) => {
  testFamily(async (bytes) => {
    const pack = tarStream.pack();
    pack.entry({ name: "a" }, Buffer.from(bytes));
    pack.finalize();
    const archive = await buffer(pack);
    const parser = createParser().on("error", () => {});
    const entry = once(parser, "entry");
    feed(parser, archive);
    return { source: (await entry)[position] };
  });
});

it("rejects a Minipass that is destroyed with no error", async () => {
  const source = new Minipass();
  const digest = new Hashery().digest(source);
  source.destroy();
  await expect(digest).rejects.toThrow(/destroyed/);
});
