import { EventEmitter, once } from "node:events";
import { IncomingMessage } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { Duplex, PassThrough, Readable, Transform } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cut, list, noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";
import { serve } from "../support/server.js";
import { digestWhileRemoving, feed, saver, testFamily } from "../support/sharing.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();
const BYTES = noise(5_000_000);

describe("a PassThrough", () => {
  testFamily(async (bytes) => ({ source: feed(new PassThrough(), bytes) }), { peeks: true });
});

const upload = async (handle) => fetch(await serve(handle), { method: "POST", body: BYTES });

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

describe.each([5, BYTES.length])("a request of %i bytes that waits for a middleware", (length) => {
  const body = BYTES.subarray(0, length);

  /** Not by fetch, which stops sending once it has the response. */
  async function outcomeOf(handle) {
    const arrivals = new EventEmitter();
    const { port } = new URL(await serve((...both) => arrivals.emit("request", ...both)));
    const client = connect(port, "127.0.0.1").on("error", () => {});
    client.write(`POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${length}\r\n\r\n`);
    client.resume().write(body);
    return handle(...(await once(arrivals, "request"))).catch(String);
  }

  it.each([
    ["a promise", (next) => sleep(20).then(next)],
    ["a timer", (next) => new Promise((resolve) => setTimeout(() => resolve(next()), 20))],
  ])("is hashed though the response is sent at once, after %s", async (_, middleware) => {
    const outcome = outcomeOf((request, response) =>
      middleware(() => {
        const digest = hashery.digest(request);
        response.writeHead(202).end();
        return digest;
      }),
    );
    expect(await outcome).toBe(sha256(body));
  });

  it("is refused once Node has thrown its body away", async () => {
    const outcome = outcomeOf(async (request, response) => {
      response.end();
      await sleep(20);
      return hashery.digest(request);
    });
    expect(await outcome).toMatch(/already read/);
  });
});

it("asks a request of a test double or a serverless adapter for its body only once", async () => {
  const request = Object.assign(new IncomingMessage(new PassThrough()), { method: "POST" });
  request._read = () => setImmediate(() => request.push("body") && request.push(null));
  expect(await hashery.digest(request)).toBe(sha256("body"));
});

it("rejects an HTTP/2 request that the client gives up, which has an ordinary end", async () => {
  const server = http2.createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  client
    .request({ ":method": "POST" })
    .on("error", () => {})
    .write("part");
  const [request] = await once(server, "request");
  const digest = hashery.digest(request, { onProgress: () => client.destroy() });
  await expect(digest).rejects.toThrow(/Premature close/);
});

it("rejects with the error that a stream has as it closes", async () => {
  const error = new Error("Could not close");
  for (const later of [(run) => run(), (run) => setTimeout(run, 5)]) {
    const source = new PassThrough({ destroy: (_, done) => later(() => done(error)) }).end("all");
    await expect(hashery.digest(source)).rejects.toBe(error);
  }
});

it.each([
  ["is half open", () => new Duplex({ read() {} })],
  ["has no autoDestroy", () => new Readable({ read() {}, autoDestroy: false })],
  ["has no emitClose", () => new Readable({ read() {}, emitClose: false })],
])("does not wait for the 'close' of a stream that %s", async (_, open) => {
  const source = open();
  for (const chunk of ["all", null]) source.push(chunk);
  expect(await hashery.digest(source)).toBe(sha256("all"));
});

it("takes a stream that marks itself as destroyed before its end, as fd-slicer's do", async () => {
  const chunks = ["all", null];
  const source = new Readable({
    read() {
      this.destroyed = chunks.length === 1;
      this.push(chunks.shift());
    },
  });
  expect(await hashery.digest(source)).toBe(sha256("all"));
});

it("looks past a stopped loop in object mode, and at most about 16 MiB ahead", async () => {
  const chunks = cut(
    BYTES,
    list(500, (i) => i * 10_000),
  );
  const short = Readable.from(chunks);
  const digest = hashery.digest(short);
  await short[Symbol.asyncIterator]().next();
  expect(await digest).toBe(sha256(BYTES));

  const endless = new Readable({ read: () => endless.push(Buffer.alloc(2 ** 20)) });
  const controller = new AbortController();
  const stalled = hashery.digest(endless, { signal: controller.signal });
  await endless[Symbol.asyncIterator]().next();
  await vi.waitUntil(() => endless.readableLength >= 2 ** 24, 10_000);
  await sleep(250);
  expect(endless.readableLength).toBeLessThanOrEqual(2 ** 24 + 2 ** 20);
  controller.abort();
  await expect(stalled).rejects.toThrow(/abort/);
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

it("refuses a stream with an open iterator, though that is idle", async () => {
  const source = Readable.from(["a", "b"]);
  const iterator = source[Symbol.asyncIterator]();
  await iterator.next();
  await expect(hashery.digest(source)).rejects.toThrow(/already read/);
  expect(await hashery.digest(iterator)).toBe(sha256("b"));
});

it("does not wait for a 'readable' listener that no longer reads", async () => {
  const source = new PassThrough().end("hello").on("close", () => {});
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
  expect(await text(source)).toBe("hello");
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

it("hashes a stream that loses all its listeners", async () => {
  expect(await digestWhileRemoving(Readable.from(cut(BYTES, [9, 99_999])))).toBe(sha256(BYTES));
});
