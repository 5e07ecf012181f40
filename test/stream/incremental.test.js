import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { inspect } from "node:util";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { Cyrb53, HMAC } from "hashwright/algorithms";
import { describe, expect, it } from "vitest";
import { anyText, cut, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";
import { echo, everyProvider, readsText } from "../support/providers.js";

describe.each(everyProvider())("%s", (_, provider) => {
  const hashery = new Hashery({ providers: [provider] });
  const options = { algorithm: provider.name };
  const creators = [() => hashery.createHasher(options)];
  if (provider.toHashSync) creators.push(() => hashery.createHasherSync(options));

  it.each(creators)("gives the digest so far after any split of text %#", async (create) => {
    await fc.assert(
      fc.asyncProperty(anyText(), fc.array(fc.nat(), { maxLength: 4 }), async (text, points) => {
        const hasher = await create();
        let fed = "";
        for (const chunk of cut(text, points)) {
          fed += chunk;
          expect(hasher.update(chunk).digest()).toBe(ofText(provider.name, fed));
        }
        expect(Buffer.from(hasher.bytes()).toString("hex")).toBe(ofText(provider.name, text));
      }),
      { numRuns: 20, examples: [["a🙂b", [2]]] },
    );
  });

  it.each(creators)("forks at any point %#", async (create) => {
    const bytes = noise(150_000).map((byte) => (readsText(provider) ? byte & 127 : byte));
    for (const at of [0, 3, 1025, 70_001]) {
      const first = (await create()).update(bytes.subarray(0, at));
      const second = first.copy();
      first.update("\ud83d");
      const third = first.copy().update("\ude42");
      second.update(bytes.subarray(at));
      const ending = (text) =>
        oracles[provider.name](Buffer.concat([bytes.subarray(0, at), Buffer.from(text)]));
      expect([first, second, third].map((one) => one.digest())).toEqual([
        ending("\ufffd"),
        oracles[provider.name](bytes),
        ending("🙂"),
      ]);
    }
  });
});

it("has the instance's defaults, and honours encoding and maxLength", async () => {
  const hashery = new Hashery();
  const hasher = (await hashery.createHasher({ encoding: "base64", maxLength: 9 })).update("abc");
  const whole = Buffer.from(ofText("SHA-256", "abc"), "hex");
  expect(hasher.digest()).toBe(whole.toString("base64").slice(0, 9));
  expect(hasher.bytes()).toEqual(new Uint8Array(whole));
  await expect(hashery.createHasher({ maxLength: -1 })).rejects.toThrow(/maxLength/);
  expect(() => hashery.createHasherSync({ algorithm: "SHA-256" })).toThrow(/synchronous.*SHA2/);
});

it("goes on after a bad argument, and gives no digest after its provider has failed", () => {
  const hasher = new Hashery({ providers: [new Cyrb53()] }).createHasherSync({
    algorithm: "cyrb53",
  });
  expect(() => hasher.update(1)).toThrow(/data must be a string or a BufferSource/);
  expect(hasher.update("a").digest()).toBe(ofText("cyrb53", "a"));
  expect(() => hasher.update(Uint8Array.of(0xff, 0x61))).toThrow(/not valid UTF-8/);
  expect(() => hasher.digest()).toThrow(/not valid UTF-8/);
});

it("says what a custom provider cannot do", async () => {
  function createHasher() {
    const chunks = [];
    return {
      update: (bytes) => void chunks.push(Buffer.from(bytes)),
      digest: () => Buffer.concat(chunks.splice(0)).toString("hex"),
    };
  }
  const late = { ...echo("late"), createHasher: async () => createHasher() };
  const hashery = new Hashery({ providers: [echo(), { ...echo("once"), createHasher }, late] });
  await expect(hashery.createHasher({ algorithm: "echo" })).rejects.toThrow(
    /'echo'.*no createHasher/,
  );
  expect(() => hashery.createHasherSync({ algorithm: "late" })).toThrow(/Use createHasher\(\)/);
  for (const algorithm of ["once", "late"]) {
    const hasher = (await hashery.createHasher({ algorithm })).update("a");
    expect(() => hasher.copy()).toThrow(/has no copy\(\)/);
    expect([hasher.digest(), hasher.bytes()]).toEqual(["61", Uint8Array.of(0x61)]);
    expect(() => hasher.update("b")).toThrow(/cannot go on after a digest/);
  }
});

it("does not show the key of an HMAC", () => {
  const hashery = new Hashery({ providers: [new HMAC("hunter2", { name: "keyed" })] });
  const hasher = hashery.createHasherSync({ algorithm: "keyed" });
  expect(inspect(hasher, { showHidden: true, depth: null })).not.toMatch(/hunter2|Uint8Array/);
});

it("ignores an encoding for bytes, as a Writable passes one", async () => {
  const hasher = await new Hashery().createHasher();
  const write = (chunk, encoding, done) => hasher.update(chunk, encoding) && done();
  await pipeline(["a", Buffer.from("b")], new Writable({ write }));
  expect(hasher.update(Buffer.from("c"), "hex").digest()).toBe(
    oracles["SHA-256"](Buffer.from("abc")),
  );
  expect(() => hasher.update(Buffer.from("a"), Buffer.from("b"))).toThrow(/argument 2/);
});
