// What must hold for every family of Node-style streams.
import { once } from "node:events";
import { Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { describe, expect, it } from "vitest";
import { noise } from "./data.js";
import { oracles } from "./oracles.js";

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

const ignore = () => {};

/** What `attempt` throws or rejects with, as text. */
const outcomeOf = (attempt) => (async () => attempt())().then(() => "no error", String);

/**
 * `open(bytes)` resolves to `{ source }`. `loops: false` is for a family with no iterator, and
 * `traceless: true` for one that keeps no record of what a loop has read.
 */
export function testFamily(
  open,
  { loops = true, traceless = false, shortest = 0, setsEncoding = true } = {},
) {
  const readers = Object.entries(loops ? { ...PIPES, ...LOOPS } : PIPES);

  describe.each([shortest, 5, 400_000])("of %i bytes", (length) => {
    const bytes = noise(length);
    const expected = sha256(bytes);

    it("is hashed alone, and when its owner has paused it", async () => {
      expect(await hashery.digest((await open(bytes)).source)).toBe(expected);
      if (length === 0) return;
      for (const wait of [0, 5]) {
        const { source } = await open(bytes);
        source.pause();
        if (wait) await sleep(wait);
        expect(await hashery.digest(source)).toBe(expected);
      }
    });
  });

  const bytes = noise(400_000);
  const expected = sha256(bytes);

  it.each([
    ...(traceless ? Object.entries(PIPES) : readers),
    [
      "a 'data' listener",
      (source, file) =>
        once(
          source.on("data", (chunk) => file.write(chunk)),
          "end",
        ).then(() => once(file.end(), "finish")),
    ],
    [
      "a 'readable' listener",
      async (source, file) => {
        // A paused Minipass has no 'end' for such a reader, so it counts the bytes.
        const { promise: ended, resolve } = deferred();
        let left = bytes.length;
        source.on("readable", () => {
          for (let chunk = source.read(); chunk !== null; chunk = source.read()) {
            file.write(chunk);
            left -= chunk.length;
          }
          if (left === 0) resolve();
        });
        await ended.then(() => once(file.end(), "finish"));
      },
    ],
  ])("is refused, and left whole, when %s starts just before", async (_, read) => {
    const [{ source }, { file, saved }] = [await open(bytes), saver()];
    const [, digest] = await Promise.all([
      read(source, file),
      hashery.digest(source).catch(String),
    ]);
    expect([digest, saved()]).toEqual([expect.stringMatching(TOO_LATE), expected]);
  });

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

  it("is refused while another digest reads it, which goes on", async () => {
    const { source } = await open(bytes);
    const digests = [hashery.digest(source), hashery.digest(source).catch(String)];
    expect(await Promise.all(digests)).toEqual([expected, expect.stringMatching(TOO_LATE)]);
  });

  it.runIf(setsEncoding)("is refused if it has an encoding", async () => {
    const { source } = await open(bytes);
    source.setEncoding("utf8");
    await expect(hashery.digest(source)).rejects.toThrow(/has an encoding/);
  });

  it("is destroyed by a digest that fails, after which only a listener is let in", async () => {
    const [{ source }, reason] = [await open(bytes), new Error("too large")];
    const onProgress = () => {
      throw reason;
    };
    await expect(hashery.digest(source, { onProgress })).rejects.toBe(reason);
    await sleep(5);
    expect(source.destroyed).toBe(true);
    source.on("data", ignore).on("readable", ignore);
    expect(await outcomeOf(() => source.pipe(saver().file))).toMatch(TOO_LATE);
    if (loops) expect(await outcomeOf(() => buffer(source))).toMatch(TOO_LATE);
  });

  it("rejects if it fails part of the way", async () => {
    const [{ source }, reason] = [await open(bytes), new Error("broken")];
    const onProgress = () => void source.destroy(reason);
    await expect(hashery.digest(source, { onProgress })).rejects.toThrow(/broken|Premature close/);
  });

  it("is hashed after its 'data' listeners are removed, as node:http does", async () => {
    const { source } = await open(bytes);
    const digest = hashery.digest(source);
    source.removeAllListeners("data");
    expect(await digest).toBe(expected);
  });

  it("is hashed though its owner removes every listener at its end", async () => {
    const { source } = await open(bytes);
    source.on("end", () => source.removeAllListeners());
    expect(await hashery.digest(source)).toBe(expected);
  });

  it("has the same own properties afterwards", async () => {
    const { source } = await open(bytes);
    const before = Object.keys(source);
    await hashery.digest(source);
    expect(Object.keys(source)).toEqual(before);
  });

  /** Each starts a digest, and gives it to `next` at that moment. */
  const MOMENTS = {
    "in the same tick": (source, next) => next(hashery.digest(source)),
    "after the first chunk"(source, next) {
      const { promise: taken, resolve: onProgress } = deferred();
      const digest = hashery.digest(source, { onProgress });
      return taken.then(() => next(digest));
    },
    "once it is done": (source, next) => hashery.digest(source).then(next),
  };

  describe.each(Object.entries(MOMENTS))("a reader that comes %s", (moment, start) => {
    it.each([
      ["a pipe", (source, file) => source.pipe(file)],
      ["a 'readable' listener", (source) => source.on("readable", ignore)],
      ...Object.entries(PIPES),
      ...(loops ? [["a loop", LOOPS["a slow loop"]]] : []),
    ])("throws if it is %s, and the digest stands", async (_, read) => {
      const { source } = await open(bytes);
      const outcomes = await start(source, (digest) =>
        Promise.all([digest, outcomeOf(() => read(source, saver().file))]),
      );
      expect(outcomes).toEqual([expected, expect.stringMatching(TOO_LATE)]);
    });

    it.runIf(loops)(
      "fails if it is an iterator that was made earlier, or else the digest does",
      async () => {
        const { source } = await open(bytes);
        const iterator = source[Symbol.asyncIterator]();
        const chunks = { [Symbol.asyncIterator]: () => iterator };
        // Some iterators listen as soon as they are made.
        if (source.listenerCount("readable") > 0) {
          expect(await outcomeOf(() => hashery.digest(source))).toMatch(TOO_LATE);
          expect(sha256(await buffer(chunks))).toBe(expected);
          return;
        }
        const outcomes = await start(source, (digest) =>
          Promise.all([digest, outcomeOf(() => buffer(chunks))]),
        );
        expect(outcomes).toEqual([expected, expect.stringMatching(TOO_LATE)]);
      },
    );

    it("fails if it is a 'data' listener, and so does a digest that still runs", async () => {
      const { source } = await open(bytes);
      const listen = () =>
        new Promise((resolve, reject) => {
          source.on("data", ignore).on("end", resolve).on("error", reject);
        });
      const outcomes = await start(source, (digest) =>
        Promise.all([Promise.resolve(digest).catch(String), outcomeOf(listen)]),
      );
      const refused = expect.stringMatching(TOO_LATE);
      expect(outcomes).toEqual([moment === "once it is done" ? expected : refused, refused]);
    });

    it("takes nothing by read(), so the digest is right or fails", async () => {
      const { source } = await open(bytes);
      const outcomes = await start(source, (digest) =>
        Promise.all([Promise.resolve(digest).catch(String), outcomeOf(() => source.read())]),
      );
      expect(outcomes).toContainEqual(expect.stringMatching(TOO_LATE));
      expect(outcomes[0]).toMatch(new RegExp(`^${expected}$|${TOO_LATE.source}`));
    });
  });
}
