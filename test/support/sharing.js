// What must hold for every family of Node-style streams.
import { once } from "node:events";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { describe, expect, it } from "vitest";
import { noise } from "./data.js";
import { oracles } from "./oracles.js";
import { withPrinted } from "./printed.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();

export const TOO_LATE = /^TypeError: .*createDigestStream/;

function deferred() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

/** A slow destination, and the digest of what reached it. */
export function saver() {
  const chunks = [];
  const file = new Writable({
    write: (chunk, _, done) => chunks.push(chunk) && setImmediate(done),
  });
  return { file, saved: () => sha256(Buffer.concat(chunks)) };
}

/** Writes the bytes in chunks over several turns of the event loop, and ends the stream. */
export function feed(stream, bytes) {
  (async () => {
    for (let at = 0; at < bytes.length && !stream.destroyed; at += 40_000) {
      stream.write(Buffer.from(bytes.subarray(at, at + 40_000)));
      await sleep(0);
    }
    if (!stream.destroyed) stream.end();
  })();
  return stream;
}

/** The digest of a stream on which `removeAllListeners(...args)` is called at once, and again later. */
export function digestWhileRemoving(source, ...args) {
  const remove = () => source.removeAllListeners(...args);
  const onProgress = (done) => done < 100_000 && queueMicrotask(remove);
  const digest = hashery.digest(source, { onProgress });
  remove();
  return digest;
}

const PIPES = { "a pipeline": (source, file) => pipeline(source, file) };

const LOOPS = {
  "a generator stage": (source, file) =>
    pipeline(
      source,
      async function* (chunks) {
        yield* chunks;
      },
      file,
    ),
  "a web stream stage": (source, file) => pipeline(source, new TransformStream(), file),
  async "a slow loop"(source, file) {
    for await (const chunk of source) await sleep(3).then(() => file.write(chunk));
    await once(file.end(), "finish");
  },
};

/**
 * `open(bytes)` resolves to `{ source }`. `loops: false` is for a family with no iterator, and
 * `traceless: true` for one that keeps no record of what a loop has read. `peeks: true` is for one
 * in whose buffer a digest can look past a reader that has stopped.
 */
export function testFamily(
  open,
  { loops = true, traceless = false, peeks = false, shortest = 0 } = {},
) {
  const readers = Object.entries(loops ? { ...PIPES, ...LOOPS } : PIPES);

  describe.each([shortest, 5, 400_000])("of %i bytes", (length) => {
    const bytes = noise(length);
    const expected = sha256(bytes);

    it("is hashed alone, and when its owner has paused it", async () => {
      expect(await hashery.digest((await open(bytes)).source)).toBe(expected);
      if (length === 0) return;
      const { source } = await open(bytes);
      source.pause();
      await sleep(5);
      expect(await hashery.digest(source)).toBe(expected);
    });

    it.each(readers)("is hashed and saved whole beside %s", async (_, read) => {
      const [{ source }, { file, saved }] = [await open(bytes), saver()];
      const [digest] = await Promise.all([hashery.digest(source), read(source, file)]);
      expect([digest, saved()]).toEqual([expected, expected]);
    });

    it("is hashed while piped to a PassThrough that is read only afterwards", async () => {
      const { source } = await open(bytes);
      const digest = hashery.digest(source);
      const later = new PassThrough();
      source.pipe(later);
      expect([await digest, sha256(await buffer(later))]).toEqual([expected, expected]);
    });
  });

  const bytes = noise(400_000);
  const expected = sha256(bytes);

  it.each(traceless ? Object.entries(PIPES) : readers)(
    "is hashed or refused, and saved whole, when %s starts just before",
    async (_, read) => {
      for (const some of [bytes.subarray(0, 5), bytes]) {
        const [{ source }, { file, saved }] = [await open(some), saver()];
        const [, digest] = await Promise.all([
          read(source, file),
          hashery.digest(source).catch(String),
        ]);
        expect(digest).toMatch(new RegExp(`^${sha256(some)}$|already read`));
        expect(saved()).toBe(sha256(some));
      }
    },
  );

  it("is hashed when its owner resumes it just after", async () => {
    const { source } = await open(bytes);
    const digest = hashery.digest(source);
    source.resume();
    expect(await digest).toBe(expected);
  });

  it.each([
    ...readers,
    ["a digest", (source) => hashery.digest(source)],
    ["resume", (source) => Promise.all([once(source, "end"), source.resume()])],
    [
      "a pipe that waits for its target",
      (source) => source.pipe(new Writable({ write() {} })) && sleep(10),
    ],
  ])("is refused after %s", async (_, use) => {
    const { source } = await open(bytes);
    await use(source, saver().file);
    await expect(hashery.digest(source)).rejects.toThrow(/already read/);
  });

  it("is destroyed by a digest that fails", async () => {
    const [{ source }, reason] = [await open(bytes), new Error("too large")];
    const onProgress = () => {
      throw reason;
    };
    await expect(hashery.digest(source, { onProgress })).rejects.toBe(reason);
    await sleep(5);
    expect(source.destroyed).toBe(true);
  });

  it("rejects if it fails part of the way", async () => {
    const [{ source }, reason] = [await open(bytes), new Error("broken")];
    const onProgress = () => void source.destroy(reason);
    await expect(hashery.digest(source, { onProgress })).rejects.toThrow(/broken|Premature close/);
  });

  it.each(["data", "end", "readable", "error", "close"])(
    "is hashed after removeAllListeners(%j), at once and on the way",
    async (event) => {
      expect(await digestWhileRemoving((await open(bytes)).source, event)).toBe(expected);
    },
  );

  it("is hashed though its owner removes every listener at its end", async () => {
    const { source } = await open(bytes);
    source.on("end", () => source.removeAllListeners());
    expect(await hashery.digest(source)).toBe(expected);
  });

  it("rejects if other code picks out the digest's listener and removes it", async () => {
    const { source } = await open(bytes);
    const digest = hashery.digest(source);
    for (const listener of source.listeners("data")) source.removeListener("data", listener);
    await expect(digest).rejects.toThrow(/removed the digest's 'data' listener/);
  });

  it("is hashed though a reader that drains it comes late, as in multer", async () => {
    const { source } = await open(bytes);
    const drain = () => {
      while (source.read() !== null);
    };
    const onProgress = (done) =>
      done < 100_000 && queueMicrotask(() => source.on("readable", drain));
    expect(await hashery.digest(source, { onProgress })).toBe(expected);
  });

  it("has the same own properties afterwards", async () => {
    const { source } = await open(bytes);
    const before = Object.keys(source);
    await hashery.digest(source);
    expect(Object.keys(source)).toEqual(before);
  });

  describe("after the digest has taken a chunk alone", () => {
    /** The digest, and what `read` gives or throws when it starts on the first chunk. */
    async function withLate(read) {
      const { source } = await open(bytes);
      const { promise: taken, resolve: onProgress } = deferred();
      const digest = hashery.digest(source, { onProgress });
      const outcome = await taken.then(() => read(source, saver().file)).catch(String);
      return [await digest, outcome];
    }

    it.each([
      ["a pipe", (source, file) => source.pipe(file)],
      ...Object.entries(PIPES),
      ...(loops ? [["a loop", LOOPS["a slow loop"]]] : []),
    ])("refuses %s, and is still hashed", async (_, read) => {
      expect(await withLate(read)).toEqual([expected, expect.stringMatching(TOO_LATE)]);
    });

    it.each(["data", "readable"])(
      "warns once of new '%s' listeners, and is still hashed",
      async (event) => {
        const [{ Hashery, printed }, { source }] = [await withPrinted(), await open(bytes)];
        const drain = () => source.on(event, () => event === "data" || source.read());
        const onProgress = (done) => done < 200_000 && queueMicrotask(drain);
        expect(await new Hashery().digest(source, { onProgress })).toBe(expected);
        expect(printed).toEqual([expect.stringContaining("createDigestStream")]);
      },
    );

    it("takes none of its own listeners for a late reader", async () => {
      const [{ Hashery, printed }, { source }] = [await withPrinted(), await open(bytes)];
      const disturb = () => {
        source.removeAllListeners("data").removeAllListeners("readable").pause();
      };
      const onProgress = (done) => done < 100_000 && queueMicrotask(disturb);
      expect([await new Hashery().digest(source, { onProgress }), printed]).toEqual([expected, []]);
    });

    it.runIf(loops)("refuses a loop also once the digest is done", async () => {
      const { source } = await open(bytes);
      await hashery.digest(source);
      expect(await buffer(source).catch(String)).toMatch(TOO_LATE);
    });
  });

  it("warns no reader that starts in the same tick, nor a drain after it", async () => {
    const { Hashery, printed } = await withPrinted();
    const listener = (source, file) =>
      once(
        source.on("data", (chunk) => file.write(chunk)),
        "end",
      ).then(() => once(file.end(), "finish"));
    for (const read of [listener, ...readers.map(([, read]) => read)]) {
      const [{ source }, { file, saved }] = [await open(bytes), saver()];
      await Promise.all([new Hashery().digest(source), read(source, file)]);
      source.on("data", () => {}).on("readable", () => {});
      expect([saved(), printed]).toEqual([expected, []]);
    }
  });

  it.runIf(loops)("takes a new loop if a pipe has had every chunk too", async () => {
    const { source } = await open(bytes);
    await Promise.all([hashery.digest(source), pipeline(source, saver().file)]);
    expect(() => source[Symbol.asyncIterator]()).not.toThrow();
  });

  if (!peeks) return;

  it("leaves the rest to a later pipeline when a reader has taken only a header", async () => {
    const [{ source }, { file, saved }] = [await open(bytes), saver()];
    const [digest, limit] = [hashery.digest(source), source._readableState.highWaterMark];
    const readHeader = takeOnce(source);
    source.on("readable", readHeader);
    expect(await digest).toBe(expected);
    expect([source.listenerCount("data"), source._readableState.highWaterMark]).toEqual([0, limit]);
    source.removeListener("readable", readHeader);
    await sleep(20);
    await pipeline(source, file);
    expect(saved()).toBe(sha256(bytes.subarray(4)));
  });

  it.each([
    ["a header", (source) => source.on("readable", takeOnce(source))],
    ...(loops ? [["one chunk", (source) => source[Symbol.asyncIterator]().next()]] : []),
  ])("is hashed though a reader takes %s and stops", async (_, read) => {
    const { source } = await open(bytes);
    const digest = hashery.digest(source);
    read(source);
    expect(await digest).toBe(expected);
  });

  if (loops)
    it("leaves all of its data to a loop that goes on only after the digest", async () => {
      const [{ source }, chunks] = [await open(bytes), []];
      const [digest, limit] = [hashery.digest(source), source.readableHighWaterMark];
      for await (const chunk of source) chunks.push(chunk) && (await digest);
      expect([await digest, sha256(Buffer.concat(chunks))]).toEqual([expected, expected]);
      expect(source.readableHighWaterMark).toBe(limit);
    });
}

function takeOnce(source) {
  const taken = [];
  return () => taken[0] ?? taken.unshift(source.read(4));
}
