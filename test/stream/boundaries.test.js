import { setTimeout as sleep } from "node:timers/promises";
import { Hashery } from "hashwright";
import { afterEach, expect, it, vi } from "vitest";
import { iterate, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";
import { echo } from "../support/providers.js";
import { serve } from "../support/server.js";

afterEach(() => vi.unstubAllGlobals());

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();

it.each([
  ["a Blob", (text) => new Blob([text])],
  ["chunks", (text) => iterate([...text])],
])("takes %s of exactly maxBuffer, and refuses one byte more", async (_, make) => {
  const options = { algorithm: echo(), maxBuffer: 3 };
  expect(await hashery.digest(make("abc"), options)).toBe("616263");
  await expect(hashery.digest(make("abcd"), options)).rejects.toThrow(/maxBuffer/);
});

it("joins a surrogate pair across an empty chunk of bytes", async () => {
  const chunks = ["\ud83d", new Uint8Array(0), "\ude42"];
  expect(await hashery.digest(iterate(chunks))).toBe(ofText("SHA-256", "🙂"));
});

it("in a browser, takes a Blob that gives all its bytes, and refuses one byte less", async () => {
  vi.stubGlobal("FileReader", class {});
  const blobOf = (size) => ({ size, type: "", arrayBuffer: async () => noise(3).buffer });
  expect(await hashery.digest(blobOf(3))).toBe(sha256(noise(3)));
  await expect(hashery.digest(blobOf(4))).rejects.toThrow(/did not give all its bytes/);
});

it("takes a request with a Content-Length of 0 that has ended", async () => {
  const url = await serve((request, response) => {
    request.resume().on("end", async () => {
      response.end(await hashery.digest(request).catch(String));
    });
  });
  const response = await fetch(url, { method: "POST", body: "" });
  expect(await response.text()).toBe(sha256(""));
});

it("gives the digest of a pair that holds one chunk, though nothing reads it", async () => {
  const { writable, digest } = hashery.createDigestStream();
  ReadableStream.from([noise(3)]).pipeTo(writable);
  expect(await Promise.race([digest, sleep(5000, "pending", { ref: false })])).toBe(
    sha256(noise(3)),
  );
});
