import vm from "node:vm";
import fc from "fast-check";
import { DJB2, Hashery, Murmur, WebCrypto } from "hashwright";
import { Cyrb53, JavaHashCode, SHA2 } from "hashwright/algorithms";
import { afterEach, describe, expect, it, vi } from "vitest";
import { anyText, cut, noise } from "../support/data.js";
import { hex, ofJson, ofText, oracles } from "../support/oracles.js";
import { everyProvider, readsText } from "../support/providers.js";
// Published vectors, and for 'hashcode' what OpenJDK 17 prints.
import vectors from "./vectors.json";

const HELLO = Buffer.from("hello world");

function holders(bytes) {
  const padded = Uint8Array.from([9, 9, 9, ...bytes, 9]);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  const resizable = new Uint8Array(new ArrayBuffer(bytes.length, { maxByteLength: 2 ** 20 }));
  shared.set(bytes);
  resizable.set(bytes);
  const foreign = vm.runInNewContext("Uint8Array.from(bytes)", { bytes });
  return [
    Uint8Array.from(bytes).buffer,
    padded.subarray(3, -1),
    new DataView(padded.buffer, 3, bytes.length),
    new Int16Array(Uint8Array.from([9, 9, ...bytes]).buffer, 2),
    ...[shared, shared.buffer, resizable, foreign, foreign.buffer],
  ];
}

describe.each(everyProvider())("%s", (_, provider) => {
  const oracle = oracles[provider.name];
  const input = (length) => noise(length).map((byte) => (readsText(provider) ? byte & 127 : byte));

  it("gives the published vectors", async () => {
    const own = vectors.filter(([name]) => name === provider.name);
    expect(own.length).toBeGreaterThan(0);
    for (const [, text, digest] of own)
      expect(await provider.toHash(Buffer.from(text))).toBe(digest);
  });

  it("equals its oracle at every short length, and around each change of method", async () => {
    const bytes = input(200_000);
    for (const length of [...Array(300).keys(), 16_384, 16_385, 65_536, 65_537, 200_000]) {
      const part = bytes.subarray(0, length);
      const expected = oracle(part);
      expect(await provider.toHash(part)).toBe(expected);
      if (provider.toHashSync) expect(provider.toHashSync(part)).toBe(expected);
    }
  });

  it("hashes text as its UTF-8 bytes, by every shortcut", async () => {
    const examples = [16_384, 16_385, 70_000].flatMap((n) => [["€".repeat(n)], ["a".repeat(n)]]);
    await fc.assert(
      fc.asyncProperty(anyText(), async (text) => {
        const expected = oracle(Buffer.from(text));
        expect(await provider.hashText(text)).toBe(expected);
        if (provider.hashTextSync) expect(provider.hashTextSync(text)).toBe(expected);
        const quoted = provider.hashQuoted32?.(text);
        if (quoted !== undefined) expect(hex(quoted >>> 0)).toBe(ofJson(provider.name, text));
        if (provider.hashText32)
          expect(provider.hashText32(text) >>> 0).toBe(Number(`0x${expected}`));
      }),
      { examples },
    );
  });

  it.each([10, 70_000])("takes %i bytes in any BufferSource", async (length) => {
    const bytes = input(length);
    const expected = oracle(bytes);
    for (const data of holders(bytes)) {
      expect(await provider.toHash(data)).toBe(expected);
      if (provider.toHashSync) expect(provider.toHashSync(data)).toBe(expected);
    }
  });

  it("gives the one-shot digest for any chunking", async () => {
    const wholes = readsText(provider)
      ? anyText().map((text) => Buffer.from(text))
      : fc.nat(5000).map(input);
    await fc.assert(
      fc.asyncProperty(wholes, fc.array(fc.nat()), async (whole, points) => {
        const hasher = await provider.createHasher();
        for (const chunk of cut(whole, points)) hasher.update(chunk);
        expect(hasher.digest()).toBe(oracle(whole));
      }),
    );
  });

  it("refuses a hasher that has given its digest", async () => {
    const hasher = await provider.createHasher();
    expect(hasher.digest()).toBe(oracle(new Uint8Array(0)));
    expect(() => hasher.update(HELLO)).toThrow(/given its digest/);
    expect(() => hasher.digest()).toThrow(/given its digest/);
  });

  it("refuses what is not bytes, and goes on working", async () => {
    const detached = new Uint8Array(4);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    for (const bad of [
      "abc",
      3,
      [1],
      null,
      undefined,
      { byteLength: 1 },
      detached,
      detached.buffer,
    ]) {
      await expect(provider.toHash(bad)).rejects.toThrow(/data must be a BufferSource/);
      if (provider.toHashSync) expect(() => provider.toHashSync(bad)).toThrow(TypeError);
    }
    expect(await provider.toHash(HELLO)).toBe(oracle(HELLO));
  });
});

describe("seeds", () => {
  it.each([
    ["murmur", Murmur],
    ["cyrb53", Cyrb53],
  ])("%s follows its oracle", (name, Provider) => {
    fc.assert(
      fc.property(fc.nat(2 ** 32 - 1), anyText(), (seed, text) => {
        const [provider, bytes] = [new Provider(seed), Buffer.from(text)];
        const hasher = provider.createHasher();
        hasher.update(bytes);
        const expected = oracles[name](bytes, seed);
        expect([provider.toHashSync(bytes), hasher.digest()]).toEqual([expected, expected]);
        expect(provider.seed).toBe(seed);
      }),
    );
    expect(() => new Provider(Number.NaN)).toThrow(/seed/);
    expect(() => new Provider("1")).toThrow(TypeError);
  });

  it("gives cyrb53's published seeded vector", () => {
    expect(new Cyrb53(1).hashTextSync("revenue")).toBe("1ee5e6598ccd5c");
  });
});

describe.each([new Cyrb53(), new JavaHashCode()])("$name", (provider) => {
  it.each([[[0xff]], [[0x61, 0xe2, 0x82]], [[0xc0, 0x80]], [[0xed, 0xa0, 0x80]]])(
    "refuses the bytes %j",
    (bytes) => {
      expect(() => provider.toHashSync(Uint8Array.from(bytes))).toThrow(/not valid UTF-8/);
    },
  );

  it("counts a byte order mark", () => {
    expect(provider.toHashSync(Buffer.from("\ufeffa"))).toBe(ofText(provider.name, "\ufeffa"));
  });
});

describe("SHA", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("defaults to SHA-256 and refuses other names", () => {
    expect([new WebCrypto().name, new SHA2().name]).toEqual(["SHA-256", "SHA-256"]);
    expect(() => new WebCrypto({ algorithm: "MD5" })).toThrow(/algorithm must be .*'MD5'/);
    expect(() => new SHA2({ algorithm: "SHA-1" })).toThrow(RangeError);
  });

  it.each(["SHA-1", "SHA-256", "SHA-384", "SHA-512"])("%s needs no crypto.subtle", async (name) => {
    vi.stubGlobal("crypto", undefined);
    expect(await new WebCrypto({ algorithm: name }).toHash(HELLO)).toBe(oracles[name](HELLO));
  });

  it("reads its bytes before the caller can reuse them", async () => {
    const bytes = noise(100_000);
    const expected = oracles["SHA-256"](bytes);
    const pending = new WebCrypto().toHash(bytes);
    bytes.fill(0);
    expect(await pending).toBe(expected);
  });

  it("takes the place of the async-only provider as SHA2", () => {
    const hashery = new Hashery({ providers: [new SHA2()] });
    expect(hashery.toHashSync(1, { algorithm: "sha256" })).toBe(ofJson("SHA-256", 1));
    expect(hashery.names).toHaveLength(7);
  });
});

it("never goes around the override of a subclass", async () => {
  class Upper extends DJB2 {
    toHashSync(data) {
      return `ff${super.toHashSync(data)}`;
    }
  }
  class Short extends WebCrypto {
    async toHash(data) {
      return (await super.toHash(data)).slice(-8);
    }
  }
  const hashery = new Hashery({ providers: [new Upper(), new Short()] });
  expect(hashery.toHashSync(1)).toBe(`ff${ofJson("djb2", 1)}`);
  expect(hashery.toHashSync("key")).toBe(`ff${ofJson("djb2", "key")}`);
  expect(await hashery.toHash(2, { algorithm: "djb2" })).toBe(`ff${ofJson("djb2", 2)}`);
  expect(await hashery.toHash(1)).toBe(ofJson("SHA-256", 1).slice(-8));
  expect(await hashery.digest(new Blob(["1"]))).toBe(ofJson("SHA-256", 1).slice(-8));
});

it.each(everyProvider())("%s encodes the ends of each length of UTF-8", async (_, algorithm) => {
  for (const text of "\x7f\x80\u07ff\u0800\uffff\u{10000}") {
    expect(await new Hashery().digest(text, { algorithm })).toBe(ofText(algorithm.name, text));
  }
});
