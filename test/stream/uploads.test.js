// Readers that come too late, and bodies that are cut off, on real servers.
import { EventEmitter, once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import http2 from "node:http2";
import { connect } from "node:net";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { Hashery } from "hashwright";
import { fingerprint } from "hashwright/canonical";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { list, noise } from "../support/data.js";
import { feed, saver, TOO_LATE } from "../support/families.js";
import { oracles } from "../support/oracles.js";
import { scratchFolder } from "../support/run.js";
import { serve } from "../support/server.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();
const folder = scratchFolder();

describe("a late reader", () => {
  it.each([5, 2_000_000])("does not save a short file of %i bytes in silence", async (length) => {
    const [body, path] = [noise(length), join(folder, "upload")];
    const url = await serve(async (request, response) => {
      const [digest, saving] = [hashery.digest(request), writeFile(path, request)];
      const saved = saving.then(async () => sha256(await readFile(path)), String);
      response.end(JSON.stringify(await Promise.all([digest, saved])));
    });
    const [digest, saved] = await (await fetch(url, { method: "POST", body })).json();
    expect(digest).toBe(sha256(body));
    expect(saved).toMatch(TOO_LATE);
  });

  it.each([
    ["writeFile", (source) => writeFile(join(folder, "late"), source)],
    ["text", text],
    ["toArray", (source) => source.toArray()],
    ["iterator", async (source) => source.iterator().next()],
  ])("is refused if it is %s", async (_, read) => {
    const source = Readable.from(["a", "b"]);
    await hashery.digest(source);
    expect(await read(source).catch(String)).toMatch(TOO_LATE);
  });

  it.each([
    ["a Node stream", () => Readable.from(["a"]), /createDigestStream/],
    ["a web stream", () => new Response("a").body, /locked/],
    [
      "an empty web stream",
      () => new ReadableStream({ start: (queue) => queue.close() }),
      /locked/,
    ],
  ])("cannot pipe %s after the digest", async (_, open, message) => {
    const source = open();
    await hashery.digest(source);
    await expect(pipeline(source, saver().file)).rejects.toThrow(message);
  });

  it("is refused after a digest that failed, if it is a pipe", async () => {
    const source = Readable.from(["a", "b"]);
    const onProgress = () => {
      throw new Error("no room");
    };
    await expect(new Hashery().digest(source, { onProgress })).rejects.toThrow("no room");
    expect(() => source.pipe(new PassThrough())).toThrow(/createDigestStream/);
  });

  it("does not save an empty file in silence after a digest that was aborted midway", async () => {
    const url = await serve(async (request, response) => {
      const stop = new AbortController();
      const onProgress = () => stop.abort();
      await hashery.digest(request, { signal: stop.signal, onProgress }).catch(() => {});
      const saving = pipeline(request, createWriteStream(join(folder, "aborted")));
      response.setHeader("connection", "close").end(await saving.then(() => "saved", String));
    });
    const response = await fetch(url, { method: "POST", body: noise(10) });
    expect(await response.text()).toMatch(TOO_LATE);
  });

  it("is not mistaken for a stream's own field named iterator", async () => {
    const source = new Readable({ read: () => source.push(source.iterator.next().value ?? null) });
    source.iterator = list(9, () => "a".repeat(99_999)).values();
    expect(await hashery.digest(source)).toBe(sha256("a".repeat(9 * 99_999)));
  });

  it.each([[[]], [[Buffer.alloc(0)]]])(
    "may not read the empty stream %j either",
    async (chunks) => {
      const source = Readable.from(chunks);
      expect(await hashery.digest(source)).toBe(sha256(""));
      expect(await text(source).catch(String)).toMatch(TOO_LATE);
    },
  );
});

async function fileOf(bytes, options) {
  const path = join(folder, `source-${bytes.length}`);
  await writeFile(path, bytes);
  return createReadStream(path, options);
}

describe.each([
  ["a file", (bytes) => fileOf(bytes)],
  ["a file that stays open", (bytes) => fileOf(bytes, { autoClose: false })],
  ["chunks in memory", (bytes) => Readable.from([bytes.subarray(0, 2), bytes.subarray(2)])],
  ["a PassThrough", (bytes) => feed(new PassThrough(), bytes)],
  ["gunzip", (bytes) => createGunzip().end(gzipSync(bytes))],
])("a late reader of %s", (_, open) => {
  const bodies = [5, 400_000].map((length) => Buffer.from(noise(length)));

  it.each(["digest", "fetch"])("is refused if it is fetch, %s first", async (first) => {
    for (const bytes of bodies) {
      // On a new server, fetch reads only once it has connected.
      const url = await serve(async (request, response) => {
        response.end(await buffer(request).then(sha256, String));
      });
      const body = await open(bytes);
      const early = first === "digest" && hashery.digest(body);
      const stored = fetch(url, { method: "PUT", body, duplex: "half" }).then(
        (reply) => reply.text(),
        (error) => String(error.cause ?? error),
      );
      expect(await (early || hashery.digest(body))).toBe(sha256(bytes));
      expect(await stored).toMatch(TOO_LATE);
    }
  });

  it.each([
    ["its first chunk", () => true],
    ["its last chunk", (done, length) => done === length],
    ["the digest", () => false],
  ])("is refused if it is an early iterator, read after %s", async (_, isTime) => {
    for (const bytes of bodies) {
      const [source, events] = [await open(bytes), new EventEmitter()];
      const iterator = source[Symbol.asyncIterator]();
      const onProgress = (done) => isTime(done, bytes.length) && events.emit("time");
      const digest = hashery.digest(source, { onProgress });
      await Promise.race([once(events, "time"), digest]);
      expect(await buffer(iterator).catch(String)).toMatch(TOO_LATE);
      expect(await digest).toBe(sha256(bytes));
    }
  });
});

it("fails no watcher of a stream that it reads alone", async () => {
  const [bytes, onError] = [noise(400_000), vi.fn()];
  const source = feed(new PassThrough(), bytes).on("error", onError);
  expect((await Promise.all([finished(source), hashery.digest(source)]))[1]).toBe(sha256(bytes));
  expect(onError).not.toHaveBeenCalled();
});

describe("a request that is answered before its digest", () => {
  const headOf = (length) => `POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${length}\r\n\r\n`;

  async function open(handle) {
    const { port } = new URL(await serve(handle));
    const client = connect(port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => client.destroy());
    return client.resume();
  }

  function answerFirst(events) {
    return (request, response) => {
      const digest = hashery.digest(request).catch((error) => error.code);
      response.writeHead(202).end();
      events.emit("digest", digest, request.socket);
    };
  }

  it("rejects if the client gives up", async () => {
    const events = new EventEmitter();
    const client = await open(answerFirst(events));
    client.write(`${headOf(1000)}part`);
    const [[digest]] = await Promise.all([once(events, "digest"), once(client, "data")]);
    client.destroy();
    expect(await digest).toBe("ECONNRESET");
  });

  it("settles under a fetch of 20 MB, which may stop sending", async () => {
    const [events, body] = [new EventEmitter(), Buffer.alloc(20_000_000, "ab")];
    const sent = fetch(await serve(answerFirst(events)), { method: "POST", body }).catch(String);
    const [[digest]] = await Promise.all([once(events, "digest"), sent]);
    expect([sha256(body), "ECONNRESET"]).toContain(await digest);
  });

  it("is hashed if the socket closes after the whole body", async () => {
    const events = new EventEmitter();
    const client = await open(answerFirst(events));
    client.write(`${headOf(5)}he`);
    const [[digest]] = await Promise.all([once(events, "digest"), once(client, "data")]);
    client.end("llo");
    expect(await digest).toBe(sha256("hello"));
  });

  it("leaves no listener on a socket that is kept alive", async () => {
    const [events, counts] = [new EventEmitter(), []];
    const client = await open(answerFirst(events));
    for (let i = 0; i < 12; i++) {
      client.write(`${headOf(5)}he`);
      const [digest, socket] = await once(events, "digest");
      await sleep(5);
      client.write("llo");
      expect(await digest).toBe(sha256("hello"));
      counts.push(socket.listenerCount("close"));
    }
    expect(counts).toEqual(list(12, () => counts[0]));
  });
});

describe.each(["stream", "request"])("the %s of an HTTP/2 server", (event) => {
  async function open(length) {
    const server = http2.createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => server.close() && client.destroy());
    const upload = client.request({ ":method": "POST" }).on("error", () => {});
    if (length) upload.write(noise(length));
    return [upload, (await once(server, event))[0]];
  }

  it("is hashed if it is whole", async () => {
    const [upload, source] = await open(300_000);
    upload.end();
    expect(await hashery.digest(source)).toBe(sha256(noise(300_000)));
  });

  it("rejects if the client destroys its request part of the way", async () => {
    const [upload, source] = await open(30_000);
    const onProgress = (done) => done === 30_000 && setTimeout(() => upload.destroy(), 10);
    await expect(hashery.digest(source, { onProgress })).rejects.toThrow(/Premature close/);
  });

  it.each([0, 3000])("rejects if the client gave up after %i bytes, before it", async (length) => {
    const [upload, source] = await open(length);
    await sleep(10);
    upload.destroy();
    await vi.waitUntil(() => source.aborted);
    await sleep(10);
    await expect(hashery.digest(source)).rejects.toThrow(/Premature close|already read/);
  });
});

it("hashes the headers of an HTTP/2 request, in which Node keeps a symbol", async () => {
  const server = http2.createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => server.close() && client.destroy());
  client.request({ authorization: "a" }).on("error", () => {});
  const [{ headers }] = await once(server, "request");
  const expected = sha256(Buffer.from(JSON.stringify(headers)));
  expect(Object.getOwnPropertySymbols(headers)).toHaveLength(1);
  expect([await hashery.toHash(headers), fingerprint(headers, { keepOrder: true })]).toEqual([
    expected,
    expected,
  ]);
});
