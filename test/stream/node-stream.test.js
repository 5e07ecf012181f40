import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import { IncomingMessage } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { Duplex, PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { describe, expect, it, onTestFinished } from "vitest";
import { noise } from "../support/data.js";
import { feed, testFamily } from "../support/families.js";
import { oracles } from "../support/oracles.js";
import { serve } from "../support/server.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();
const BYTES = noise(5_000_000);

describe("a PassThrough", () => {
  testFamily(async (bytes) => ({ source: feed(new PassThrough(), bytes) }));
});

const upload = async (handle) => fetch(await serve(handle), { method: "POST", body: BYTES });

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

it("refuses a stream with an idle 'readable' listener, and hashes the rest once that is gone", async () => {
  const source = new PassThrough().end("hello");
  await new Promise((resolve) => source.on("readable", resolve));
  source.read(2);
  await expect(hashery.digest(source)).rejects.toThrow(/createDigestStream/);
  expect(await hashery.digest(source.removeAllListeners("readable"))).toBe(sha256("llo"));
});

it("hashes a stream that its owner has resumed just before", async () => {
  expect(await hashery.digest(new PassThrough().end("hello").resume())).toBe(sha256("hello"));
});

it("refuses and closes a file that is read as text, and hashes a stream of strings", async () => {
  const file = createReadStream(process.execPath, "utf8");
  await expect(hashery.digest(file)).rejects.toThrow(/has an encoding/);
  expect(file.destroyed).toBe(true);
  expect(await hashery.digest(Readable.from(["Zo", "ë"]))).toBe(sha256(Buffer.from("Zoë")));
});

it("rejects if the stream is given an encoding on the way", async () => {
  const source = feed(new PassThrough(), BYTES);
  const onProgress = () => source.setEncoding("utf8");
  await expect(hashery.digest(source, { onProgress })).rejects.toThrow(/has an encoding/);
});

it("reads no further ahead than the stream's buffer while its hasher waits", async () => {
  let pushed = 0;
  const source = new Readable({ read: () => source.push(Buffer.alloc(2 ** 16, pushed++)) });
  const createAsyncHasher = async () => ({ update: () => new Promise(() => {}), digest() {} });
  const algorithm = { name: "stalled", toHash() {}, createAsyncHasher };
  const digest = hashery.digest(source, { algorithm, signal: AbortSignal.timeout(50) });
  await expect(digest).rejects.toThrow(/timeout|timed out/);
  expect(pushed).toBeLessThan(5);
});
