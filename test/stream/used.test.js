import { once } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery, WebCrypto } from "hashwright";
import { describe, expect, it } from "vitest";
import { cut, iterate, noise } from "../support/data.js";
import { saver } from "../support/families.js";
import { oracles } from "../support/oracles.js";
import { serve } from "../support/server.js";

const sha256 = oracles["SHA-256"];
const HELLO = Buffer.from("hello");
const USED = /already read/;

const late = {
  name: "late",
  toHash: async (bytes) => sha256(bytes),
  createHasher: () => sleep(10).then(() => new WebCrypto().createHasher()),
};
const whole = { name: "whole", toHash: async (bytes) => sha256(bytes) };
const hashery = new Hashery({ providers: [late, whole] });

const nodeStream = (bytes = HELLO) =>
  Readable.from(
    cut(bytes, [2, 4]).filter((c) => c.length),
    { objectMode: false },
  );
const webStream = (bytes = HELLO) =>
  new ReadableStream({
    start(queue) {
      for (const chunk of cut(bytes, [2, 4])) if (chunk.length) queue.enqueue(chunk);
      queue.close();
    },
  });
const generator = (bytes = HELLO) => iterate(cut(bytes, [2, 4]).filter((chunk) => chunk.length));

describe.each([{}, { algorithm: "late", onProgress() {} }, { algorithm: "whole" }])(
  "with %j",
  (options) => {
    it.each([5, 1_000_000])("hashes a request of %i bytes", async (length) => {
      const body = noise(length);
      const url = await serve(async (request, response) => {
        response.end(await hashery.digest(request, options));
      });
      expect(await (await fetch(url, { method: "POST", body })).text()).toBe(sha256(body));
    });

    it("refuses a pipe that is attached just after", async () => {
      const source = new PassThrough().end(HELLO);
      const digest = hashery.digest(source, options);
      await expect(pipeline(source, saver().file)).rejects.toThrow(/createDigestStream/);
      expect(await digest).toBe(sha256(HELLO));
    });

    it("starts a generator that reads the stream", async () => {
      const source = new PassThrough().end(HELLO);
      const both = [pipeline(source, saver().file), hashery.digest(iterate(source), options)];
      expect((await Promise.all(both))[1]).toBe(sha256(HELLO));
    });
  },
);

describe.each([nodeStream, webStream, generator].map((open) => [open.name, open]))(
  "%s",
  (_, open) => {
    it("is refused a second time, and a third", async () => {
      const source = open();
      expect(await hashery.digest(source)).toBe(sha256(HELLO));
      await expect(hashery.digest(source)).rejects.toThrow(USED);
      await expect(new Hashery().digest(source)).rejects.toThrow(USED);
    });

    it("is refused while another digest reads it, which goes on", async () => {
      const source = open();
      const first = hashery.digest(source);
      await expect(hashery.digest(source)).rejects.toThrow(USED);
      expect(await first).toBe(sha256(HELLO));
    });

    it("is refused after an abort", async () => {
      const [source, controller] = [open(), new AbortController()];
      const options = { signal: controller.signal, onProgress: () => controller.abort() };
      await expect(hashery.digest(source, options)).rejects.toMatchObject({ name: "AbortError" });
      await expect(hashery.digest(source)).rejects.toThrow(USED);
    });

    it("may be truly empty", async () => {
      const source = open(Buffer.alloc(0));
      await sleep(1);
      expect(await hashery.digest(source)).toBe(sha256(""));
    });
  },
);

it.each([
  ["pipeline", nodeStream, (source) => pipeline(source, saver().file)],
  ["resume", nodeStream, (source) => once(source.resume(), "end")],
  [
    "a loop that was left",
    nodeStream,
    async (source) => {
      for await (const _ of source) break;
    },
  ],
  [
    "a pipe that has begun",
    () => new PassThrough(),
    async (source) => {
      source.pipe(saver().file);
      source.write(HELLO);
      await sleep(1);
    },
  ],
  [
    "a pipe that waits for its target",
    () => new PassThrough(),
    async (source) => {
      source.pipe(new Writable({ write() {} }));
      source.write(noise(100_000));
      await sleep(1);
    },
  ],
  ["pipeTo", webStream, (source) => source.pipeTo(new WritableStream())],
  ["cancel", webStream, (source) => source.cancel()],
  ["getReader", webStream, (source) => source.getReader()],
  ["a Response", webStream, (source) => new Response(source).text()],
])("refuses a stream after %s", async (_, open, use) => {
  const source = open();
  await use(source);
  await expect(hashery.digest(source)).rejects.toThrow(USED);
});

it("refuses a Node stream whose chunks another loop takes", async () => {
  const source = nodeStream();
  const [, digest] = await Promise.allSettled([buffer(source), hashery.digest(source)]);
  expect(String(digest.reason)).toMatch(USED);
});

it("hashes what follows a header that the caller has read", async () => {
  const node = new PassThrough().end(HELLO);
  await once(node, "readable");
  node.read(2);
  const web = webStream();
  const reader = web.getReader();
  await reader.read();
  reader.releaseLock();
  const iterator = generator();
  await iterator.next();
  for (const source of [node, web, iterator]) {
    expect(await hashery.digest(source)).toBe(sha256("llo"));
  }
});

it("hashes an iterable again if it starts anew", async () => {
  const rewinding = {
    [Symbol.asyncIterator]() {
      return Object.assign(this, { chunks: ["he", "llo"] });
    },
    async next() {
      return { done: this.chunks.length === 0, value: this.chunks.shift() };
    },
  };
  for (const source of [{ [Symbol.asyncIterator]: generator }, rewinding]) {
    for (let i = 0; i < 3; i++) expect(await hashery.digest(source)).toBe(sha256(HELLO));
  }
});
