import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { devNull } from "node:os";
import { PassThrough, Readable, Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { describe, expect, it, onTestFinished } from "vitest";
import { noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";
import { feed, saver, testFamily } from "../support/sharing.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();
const BYTES = noise(5_000_000);

describe("a PassThrough", () => {
  testFamily(async (bytes) => ({ source: feed(new PassThrough(), bytes) }));
});

async function upload(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return fetch(`http://127.0.0.1:${server.address().port}`, { method: "POST", body: BYTES });
}

it.each(["digest", "pipeline"])(
  "hashes a request that a generator stage saves, %s first",
  async (first) => {
    const { file, saved } = saver();
    async function* stage(chunks) {
      yield* chunks;
    }
    const reply = await upload(async (request, response) => {
      const early = first === "digest" && hashery.digest(request);
      const [, digest] = await Promise.all([
        pipeline(request, stage, file),
        early || hashery.digest(request),
      ]);
      response.end(digest);
    });
    expect([await reply.text(), saved()]).toEqual([sha256(BYTES), sha256(BYTES)]);
  },
);

it("lets a server answer a request whose digest has failed", async () => {
  const onProgress = (done) => {
    if (done > 100_000) throw new Error("Too large");
  };
  const reply = await upload((request, response) =>
    hashery
      .digest(request, { onProgress })
      .catch(({ message }) => response.writeHead(413).end(message)),
  );
  expect([reply.status, await reply.text()]).toEqual([413, "Too large"]);
});

it("fails both the digest and a writeFile that would miss the start", async () => {
  const source = new PassThrough();
  source.write(BYTES);
  const [digest, written] = await Promise.allSettled([
    hashery.digest(source),
    sleep(20).then(() => writeFile(devNull, source)),
  ]);
  expect(String(digest.reason)).toMatch(/would miss data.*createDigestStream/);
  expect(written.status).toBe("rejected");
});

it("leaves a refused stream paused, with its own listeners only", async () => {
  const source = new PassThrough().on("data", () => source.pause());
  source.write("header");
  await sleep(1);
  const events = () => source.eventNames().map((name) => [name, source.listenerCount(name)]);
  const before = events();
  await expect(hashery.digest(source)).rejects.toThrow(/already read/);
  await sleep(1);
  expect([source.isPaused(), source.destroyed, events()]).toEqual([true, false, before]);
});

it("refuses a stream on which a loop is under way, and leaves it to that loop", async () => {
  const [source, chunks] = [new PassThrough(), []];
  const loop = source.forEach((chunk) => void chunks.push(String(chunk)));
  source.write("a");
  await sleep(1);
  const digest = hashery.digest(source);
  source.end("b");
  await expect(digest).rejects.toThrow(/already read/);
  await loop;
  expect(chunks).toEqual(["a", "b"]);
});

it("does not wait for a 'readable' listener that no longer reads", async () => {
  const source = new PassThrough().end("hello");
  await new Promise((resolve) => source.on("readable", resolve));
  source.read(2);
  expect(await hashery.digest(source)).toBe(sha256("llo"));
});

it("goes on alone when a loop leaves without destroying the stream", async () => {
  const source = feed(new PassThrough(), BYTES.subarray(0, 200_000));
  const digest = hashery.digest(source);
  for await (const _ of source.iterator({ destroyOnReturn: false })) break;
  expect(await digest).toBe(sha256(BYTES.subarray(0, 200_000)));
});

it("refuses a stream into which another reader puts data back", async () => {
  const source = new PassThrough().end("hello");
  const digest = hashery.digest(source);
  source.once("readable", () => source.unshift(source.read(2)));
  await expect(digest).rejects.toThrow(/put data back/);
  expect(String(source.read())).toBe("hello");
});

it("hashes a chunk before a pipe's target can change it", async () => {
  const source = Readable.from([Buffer.from(BYTES)]);
  const wiper = new Transform({ transform: (chunk, _, done) => done(null, chunk.fill(0)) });
  const [, digest] = await Promise.all([
    pipeline(source, wiper, saver().file),
    hashery.digest(source),
  ]);
  expect(digest).toBe(sha256(BYTES));
});
