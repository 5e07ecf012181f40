// Hosts whose text coders or ways to wait are missing or broken. Each test loads the package anew,
// because it looks for them once.
import { getEventListeners } from "node:events";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { anyText, cut, iterate, list, noise } from "../support/data.js";
import { loadFresh } from "../support/fresh.js";
import { ofJson, ofText, oracles } from "../support/oracles.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const { TextEncoder: RealEncoder, TextDecoder: RealDecoder } = globalThis;

async function loadWith(globals) {
  // hash-wasm makes a TextEncoder as it loads, so its entry point has to load before that throws.
  const isEarly = globals.TextEncoder === Throwing && process.env.PLATFORM === "portable";
  const early = isEarly && (await loadFresh(["algorithms"]));
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return early
    ? { ...early, ...(await loadFresh(["index", "canonical", "placement"])) }
    : loadFresh();
}

class Throwing {
  constructor() {
    throw new Error("Not supported here");
  }
}

describe.each([
  ["missing", undefined, undefined],
  ["that throw", Throwing, Throwing],
  [
    "that ignore lone surrogates and options",
    class {
      encode = (text) => new RealEncoder().encode(text.replace(/[\ud800-\udfff]/gu, "?"));
    },
    class {
      decode = (bytes) => new RealDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    },
  ],
])("with text coders %s", (_, TextEncoder, TextDecoder) => {
  it("text gives the same digests and canonical text", async () => {
    const { Hashery, Cyrb53, canonical, fingerprint } = await loadWith({
      TextEncoder,
      TextDecoder,
    });
    const hashery = new Hashery({ providers: [new Cyrb53()] });
    await fc.assert(
      fc.asyncProperty(anyText(), fc.array(fc.nat()), async (text, points) => {
        expect(hashery.digestSync(text, { algorithm: "djb2" })).toBe(ofText("djb2", text));
        expect(await hashery.digest(text)).toBe(ofText("SHA-256", text));
        expect(canonical(text)).toBe(JSON.stringify(text));
        expect(fingerprint(text)).toBe(ofJson("SHA-256", text));
        const chunks = iterate(cut(Buffer.from(text), points));
        expect(await hashery.digest(chunks, { algorithm: "cyrb53" })).toBe(ofText("cyrb53", text));
      }),
      { numRuns: 60, examples: [[`\ufeffa${"🙂é".repeat(5000)}`, []]] },
    );
  });

  it("bytes that are not UTF-8 are still refused", async () => {
    const { Cyrb53 } = await loadWith({ TextEncoder, TextDecoder });
    for (const bytes of [[0xff], [0x61, 0xe2, 0x82], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0x80]]) {
      expect(() => new Cyrb53().toHashSync(Uint8Array.from(bytes))).toThrow(/not valid UTF-8/);
    }
  });
});

describe.each([
  ["missing", undefined],
  ["that throws", Throwing],
  ["that works", MessageChannel],
])("with a MessageChannel %s", (_, MessageChannel) => {
  it.each(["real", "fake"])("a long digest ends under %s timers", async (timers) => {
    const { Hashery } = await loadWith({ MessageChannel });
    const [bytes, { signal }] = [noise(5_000_000), new AbortController()];
    if (timers === "fake") vi.useFakeTimers();
    expect(await new Hashery().digest(bytes, { algorithm: "crc32", signal })).toBe(
      oracles.crc32(bytes),
    );
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

it("digests a stream where a timer with no delay never fires, as in a Temporal workflow", async () => {
  const real = setTimeout;
  const { Hashery } = await loadWith({
    MessageChannel: undefined,
    setTimeout: (callback, delay) => delay !== undefined && real(callback, delay),
  });
  const bytes = noise(200_000);
  expect(await new Hashery().digest(iterate([bytes]), { algorithm: "djb2" })).toBe(
    oracles.djb2(bytes),
  );
});

it("keeps lone surrogates apart where JSON.stringify does not escape them", async () => {
  const { stringify } = JSON;
  const raw = (_, hex) => String.fromCharCode(Number.parseInt(hex, 16));
  const spy = vi.spyOn(JSON, "stringify");
  spy.mockImplementation((...args) => stringify(...args)?.replace(/\\u(d[89a-f]..)/g, raw));
  const value = list(40, () => ({ "\ud801": "🙂\udc00\udc00\ud800" }));
  try {
    const { Hashery, canonical } = await loadFresh();
    expect(canonical(value)).toBe(stringify(value));
    expect(new Hashery().toHashSync(value)).toBe(ofText("djb2", stringify(value)));
  } finally {
    spy.mockRestore();
  }
});

it("hashes an async generator as Babel writes it for an engine with no Symbol.asyncIterator", async () => {
  const { Hashery } = await loadFresh();
  const source = { "@@asyncIterator": () => iterate(["a", "bc"]) };
  expect(await new Hashery().digest(source)).toBe(ofText("SHA-256", "abc"));
});

it("has read its bytes by the time it returns, with no Web Crypto", async () => {
  const { WebCrypto } = await loadWith({ crypto: undefined });
  // Past the length that never goes to Web Crypto.
  const bytes = noise(2000);
  const digest = new WebCrypto().toHash(bytes);
  bytes.fill(0);
  expect(await digest).toBe(oracles["SHA-256"](noise(2000)));
});
