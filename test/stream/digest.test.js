import { createReadStream, readFileSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { describe, expect, it, vi } from "vitest";
import { anyText, cut, iterate, list, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";
import { echo, optIn } from "../support/providers.js";

const hashery = new Hashery({ providers: [...optIn(), echo()] });
const BUILT_IN = hashery.names.filter((name) => name !== "echo");
const sha256 = oracles["SHA-256"];
const BYTES = noise(300_000);

it("hashes raw input with no stringify, cache or hooks", async () => {
  const spy = vi.fn();
  const instance = new Hashery({ stringify: spy, defaultAlgorithmSync: "djb2" });
  for (const event of ["before:toHash", "before:toHashSync"]) instance.onHook(event, spy);
  expect(await instance.digest("abc")).toBe(ofText("SHA-256", "abc"));
  expect(await instance.digest("abc", { maxLength: 6 })).toBe("ba7816");
  expect(instance.digestSync("hello world")).toBe("3551c8c1");
  expect(instance.digestSync(Buffer.from("hello world"), { maxLength: 3 })).toBe("355");
  expect([spy.mock.calls, instance.cache.size]).toEqual([[], 0]);
});

describe.each([
  ["bytes", (bytes) => bytes, true],
  ["an ArrayBuffer", (bytes) => bytes.slice().buffer, true],
  ["a Blob", (bytes) => new Blob([bytes]), true],
  ["a File", (bytes) => new File(cut(bytes, [7]), "name"), true],
  ["a web stream", (bytes) => new Blob([bytes]).stream(), false],
  ["a Node stream", (bytes) => Readable.from(cut(bytes, [1, 99_999])), false],
  ["an async iterable", (bytes) => iterate(cut(bytes, [0, 0, 5])), false],
])("%s", (_, wrap, sized) => {
  it.each([0, 100, BYTES.length])("of %i bytes is hashed, with progress", async (length) => {
    const [bytes, onProgress] = [BYTES.subarray(0, length), vi.fn()];
    expect(await hashery.digest(wrap(bytes), { onProgress })).toBe(sha256(bytes));
    const done = onProgress.mock.calls.map(([count]) => count);
    expect(done).toEqual(done.toSorted((a, b) => a - b));
    expect(onProgress).toHaveBeenLastCalledWith(length, sized ? length : undefined);
  });

  it("reaches a provider without createHasher whole", async () => {
    expect(await hashery.digest(wrap(BYTES), { algorithm: "echo" })).toBe(
      Buffer.from(BYTES).toString("hex"),
    );
  });
});

it("hashes a file", async () => {
  const path = new URL("../../package-lock.json", import.meta.url);
  expect(await hashery.digest(createReadStream(path))).toBe(sha256(readFileSync(path)));
});

it.each(BUILT_IN)("%s gives the one-shot digest for any chunking of text", async (algorithm) => {
  await fc.assert(
    fc.asyncProperty(anyText(), fc.array(fc.nat()), async (text, points) => {
      const expected = ofText(algorithm, text);
      expect(await hashery.digest(iterate(cut(text, points)), { algorithm })).toBe(expected);
      const chunks = cut(Buffer.from(text), points);
      expect(await hashery.digest(iterate(chunks), { algorithm })).toBe(expected);
    }),
    { numRuns: 60, examples: [["a🙂b", [2, 2]]] },
  );
});

it("keeps surrogate pairs whole in a long string, and counts its bytes", async () => {
  const [text, onProgress] = [`a${"🙂".repeat(100_000)}`, vi.fn()];
  expect(await hashery.digest(text, { onProgress })).toBe(ofText("SHA-256", text));
  expect(onProgress).toHaveBeenLastCalledWith(400_001, 400_001);
});

it("writes half a pair as U+FFFD if bytes follow it", async () => {
  const chunks = ["a\ud83d", Buffer.from("b"), "\ude42"];
  expect(await hashery.digest(iterate(chunks))).toBe(ofText("SHA-256", "a\ufffdb\ufffd"));
});

it("lets a source reuse its buffer", async () => {
  async function* reusing() {
    const buffer = new Uint8Array(2);
    for (const byte of [1, 2, 3]) yield buffer.fill(byte);
  }
  expect(await hashery.digest(reusing(), { algorithm: "echo" })).toBe("010102020303");
});

describe.each([...BUILT_IN, "echo"])("%s", (algorithm) => {
  it.each([65_536, 65_537, 300_000])("has taken %i bytes when it returns", async (length) => {
    const make = () => BYTES.slice(0, length).map((byte) => byte & 127);
    const expected = oracles[algorithm]?.(make()) ?? Buffer.from(make()).toString("hex");
    for (const onProgress of [undefined, () => {}]) {
      const [view, whole] = [Buffer.from(make()), make()];
      const digests = [view, whole.buffer].map((input) =>
        hashery.digest(input, { algorithm, onProgress }),
      );
      view.fill(0);
      structuredClone(whole.buffer, { transfer: [whole.buffer] });
      expect(await Promise.all(digests)).toEqual([expected, expected]);
    }
  });
});

it("keeps concurrent digests apart", async () => {
  const jobs = BUILT_IN.flatMap((algorithm) =>
    [1, 2].map((seed) => ({ algorithm, bytes: noise(20_000, seed).map((byte) => byte & 127) })),
  );
  const points = list(30, (i) => i * 677);
  const digests = jobs.map(({ algorithm, bytes }) =>
    hashery.digest(iterate(cut(bytes, points)), { algorithm }),
  );
  expect(await Promise.all(digests)).toEqual(jobs.map((job) => oracles[job.algorithm](job.bytes)));
});

it("lets a timer stop a source that never waits", async () => {
  const chunk = new Uint8Array(4096);
  let chunks = 0;
  async function* flood() {
    while (++chunks < 1e6) yield chunk;
  }
  const signal = AbortSignal.timeout(5);
  await expect(hashery.digest(flood(), { signal })).rejects.toMatchObject({ name: "TimeoutError" });
  expect(chunks).toBeLessThan(1e6);
});

describe("a job that fails", () => {
  const reason = new Error("stop");

  function stalledWebStream() {
    const cancel = vi.fn();
    const source = new ReadableStream({ start: (queue) => queue.enqueue(BYTES), cancel });
    return { source, released: () => cancel.mock.calls.length === 1 && !source.locked };
  }
  function stalledNodeStream() {
    const source = new PassThrough();
    source.write(BYTES);
    return { source, released: () => source.destroyed };
  }
  function endlessIterator() {
    const finish = vi.fn(async () => ({ done: true }));
    const iterator = { next: async () => ({ value: BYTES }), return: finish };
    return {
      source: { [Symbol.asyncIterator]: () => iterator },
      released: () => finish.mock.calls.length === 1,
    };
  }
  const failures = {
    "an abort": () => {
      const controller = new AbortController();
      setTimeout(() => controller.abort(reason), 20);
      return { signal: controller.signal };
    },
    "an earlier abort": () => ({ signal: AbortSignal.abort(reason) }),
    "an error in onProgress": () => ({
      onProgress() {
        throw reason;
      },
    }),
  };

  describe.each([stalledWebStream, stalledNodeStream, endlessIterator].map((f) => [f.name, f]))(
    "%s",
    (_, open) => {
      it.each(Object.keys(failures))("is released after %s", async (failure) => {
        const { source, released } = open();
        await expect(hashery.digest(source, failures[failure]())).rejects.toBe(reason);
        expect(released()).toBe(true);
      });

      it("is released after an unknown option", async () => {
        const { source, released } = open();
        await expect(hashery.digest(source, { algoritm: "md5" })).rejects.toThrow(/no option/);
        expect(released()).toBe(true);
      });

      it("is released past maxBuffer", async () => {
        const { source, released } = open();
        const job = hashery.digest(source, { algorithm: "echo", maxBuffer: 1000 });
        await expect(job).rejects.toThrow(/maxBuffer \(1000 bytes\).*'echo'/);
        expect(released()).toBe(true);
      });
    },
  );

  it("rejects with the reason of its source", async () => {
    async function* broken() {
      yield "a";
      throw reason;
    }
    const web = new ReadableStream({ pull: (queue) => queue.error(reason) });
    for (const source of [broken(), Readable.from(broken()), web]) {
      await expect(hashery.digest(source)).rejects.toBe(reason);
    }
    expect(web.locked).toBe(false);
    await expect(hashery.digest(createReadStream("no such file"))).rejects.toThrow(/ENOENT/);
  });

  it("rejects a Node stream that closes early", async () => {
    const { source } = stalledNodeStream();
    const job = hashery.digest(source, { onProgress: () => source.destroy() });
    await expect(job).rejects.toThrow(/premature close/i);
  });

  it("names bad input", async () => {
    for (const input of [1, null, undefined, {}, ["a"]]) {
      await expect(hashery.digest(input)).rejects.toThrow(/input must be a string, a Blob/);
    }
    expect(() => hashery.digestSync(new Blob([]), { algorithm: "djb2" })).toThrow(
      /input must be a string or a BufferSource/,
    );
    await expect(hashery.digest(iterate([1]))).rejects.toThrow(/Each chunk must be/);
    await expect(hashery.digest("a", { signal: {} })).rejects.toThrow(/signal/);
    await expect(hashery.digest("a", { onProgress: 1 })).rejects.toThrow(/onProgress/);
    expect(await hashery.digest("a")).toBe(ofText("SHA-256", "a"));
  });
});
