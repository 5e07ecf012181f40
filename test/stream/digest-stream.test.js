import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { describe, expect, it, vi } from "vitest";
import { anyText, cut, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";
import { echo } from "../support/providers.js";

const hashery = new Hashery({ providers: [echo()] });
const BYTES = noise(300_000);
const reason = new Error("stop");

async function pass(chunks, pair) {
  const passed = [];
  const target = new WritableStream({ write: (chunk) => void passed.push(chunk) });
  await Readable.toWeb(Readable.from(chunks)).pipeThrough(pair).pipeTo(target);
  return passed;
}

it("passes any chunks on unchanged, and gives their digest", async () => {
  await fc.assert(
    fc.asyncProperty(anyText(), fc.array(fc.nat()), async (text, points) => {
      const [chunks, pair] = [cut(text, points), hashery.createDigestStream()];
      expect(await pass(chunks, pair)).toEqual(chunks);
      expect(await pair.digest).toBe(ofText("SHA-256", text));
    }),
    { numRuns: 60, examples: [["a🙂b", [2]]] },
  );
});

it("works in Node's pipeline, with the options of digest", async () => {
  const [onProgress, saved] = [vi.fn(), []];
  const pair = hashery.createDigestStream({ algorithm: "sha512", maxLength: 9, onProgress });
  const file = new Writable({ write: (chunk, _, done) => saved.push(chunk) && setImmediate(done) });
  await pipeline(Readable.from(cut(BYTES, [1, 99_999])), pair, file);
  expect(Buffer.concat(saved).equals(BYTES)).toBe(true);
  expect(await pair.digest).toBe(oracles["SHA-512"](BYTES).slice(0, 9));
  expect(onProgress).toHaveBeenLastCalledWith(BYTES.length, undefined);
});

it("hashes a chunk before its reader can change it", async () => {
  const pair = hashery.createDigestStream();
  const wiper = new WritableStream({ write: (chunk) => void chunk.fill(0) });
  await new Blob([BYTES]).stream().pipeThrough(pair).pipeTo(wiper);
  expect(await pair.digest).toBe(oracles["SHA-256"](BYTES));
});

it("stays a few chunks ahead of a slow reader", async () => {
  let made = 0;
  const source = new ReadableStream({ pull: (queue) => queue.enqueue(`${made++}`) });
  const reader = source.pipeThrough(hashery.createDigestStream()).getReader();
  for (let read = 0; read < 20; read++) {
    expect((await reader.read()).value).toBe(`${read}`);
    await sleep(2);
    expect(made - read).toBeLessThan(7);
  }
  await reader.cancel();
});

describe("that is stalled by its reader", () => {
  async function stalled(options) {
    const pair = hashery.createDigestStream(options);
    const writer = pair.writable.getWriter();
    const writes = Promise.allSettled([1, 2, 3, 4].map(() => writer.write(BYTES)));
    await sleep(50);
    return { pair, writer, writes };
  }

  it.each([
    ["a cancel", ({ pair }) => pair.readable.cancel(reason)],
    ["an abort of its writable", ({ writer }) => writer.abort(reason).catch(() => {})],
    ["its signal", (_, controller) => controller.abort(reason)],
  ])("rejects, and frees its writer, on %s", async (_, fail) => {
    const controller = new AbortController();
    const state = await stalled({ signal: controller.signal });
    await fail(state, controller);
    expect((await state.writes).at(-1).reason).toBe(reason);
    // By now a rejection that nobody awaited would have failed the run.
    await sleep(5);
    await expect(state.pair.digest).rejects.toBe(reason);
  });
});

it.each([
  ["a bad chunk", [1], {}, /Each chunk/],
  ["a bad option", [BYTES], { maxLength: -1 }, /maxLength/],
  ["too much input", [BYTES], { algorithm: "echo", maxBuffer: 9 }, /maxBuffer/],
  ["an earlier abort", [BYTES], { signal: AbortSignal.abort(reason) }, /stop/],
  [
    "a failed source",
    (function* () {
      yield BYTES;
      throw reason;
    })(),
    {},
    /stop/,
  ],
])("fails the pipe and the digest for %s", async (_, chunks, options, message) => {
  const pair = hashery.createDigestStream(options);
  await expect(pass(chunks, pair)).rejects.toThrow(message);
  await expect(pair.digest).rejects.toThrow(message);
});

it("rejects if the target of Node's pipeline fails", async () => {
  const pair = hashery.createDigestStream();
  const endless = new Readable({
    read() {
      this.push(BYTES);
    },
  });
  const full = new Writable({ write: (_, __, done) => done(reason) });
  await expect(pipeline(endless, pair, full)).rejects.toBe(reason);
  await expect(pair.digest).rejects.toBeInstanceOf(Error);
});
