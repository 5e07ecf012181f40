import { Hashery, HashProviders } from "hashwright";
import { allProviders, Multipart, XXH3, XXH128, xxh128 } from "hashwright/algorithms";
import { createFingerprint, fingerprint, fingerprintAsync } from "hashwright/canonical";
import { expect, it } from "vitest";
import { echo } from "../support/providers.js";

it.each([
  ["sha512", "SHA-512"],
  ["sha-512", "SHA-512"],
  [" SHA-384 ", "SHA-384"],
  ["CRC-32", "crc32"],
  ["murmer", "murmur"],
  ["MURMER", "murmur"],
  ["sha", undefined],
  ["constructor", undefined],
])("resolves '%s' to %s", (asked, name) => {
  expect(new Hashery().providers.get(asked)?.name).toBe(name);
});

it("keeps the old spelling of murmur out of the names", () => {
  expect(new Hashery().names).not.toContain("murmer");
});

it("prefers the exact name", () => {
  const registry = new HashProviders({
    providers: ["ab", "A-B", "murmer", "murmur"].map((n) => echo(n)),
  });
  for (const name of registry.names) expect(registry.get(` ${name}`).name).toBe(name);
});

it("is exact when the registry or the call says so", () => {
  const providers = [echo("My-Hash")];
  const exact = new HashProviders({ providers, getFuzzy: false });
  expect(exact.get("myhash")).toBeUndefined();
  expect(exact.get("myhash", { fuzzy: true })).toBe(providers[0]);
  expect(new HashProviders({ providers }).get("myhash", { fuzzy: false })).toBeUndefined();
});

it("adds, removes, and follows changes to its Map", () => {
  const registry = new HashProviders();
  registry.add(echo("a"));
  expect([registry.remove("a"), registry.remove("a"), registry.get("A")]).toEqual([
    true,
    false,
    undefined,
  ]);
  registry.providers = new Map([["b", echo("b")]]);
  registry.providers.set("c", echo("c"));
  expect([registry.names, registry.get("C").name]).toEqual([["b", "c"], "c"]);
});

it.each([
  [null, /provider must be an object/],
  [{ ...echo(), name: " " }, /provider name/],
  [{ name: "x" }, /toHash of provider 'x'/],
  [{ ...echo(), toHashSync: 1 }, /toHashSync of provider 'echo'/],
])("refuses the provider %j, and loads none with it", (bad, message) => {
  const registry = new HashProviders();
  expect(() => registry.add(bad)).toThrow(TypeError);
  expect(() => registry.loadProviders([echo("good"), bad])).toThrow(message);
  expect(registry.names).toEqual([]);
});

it.each([
  ["fingerprint", (provider) => fingerprint(1, { provider })],
  ["createFingerprint", (provider) => createFingerprint({ provider })],
  ["fingerprintAsync", (provider) => fingerprintAsync(1, { provider })],
  ["Multipart", (provider) => new Multipart(provider, { partSize: 1 })],
  ["providers", (provider) => new Hashery({ providers: [provider] })],
  ["add", (provider) => new HashProviders().add(provider)],
  ["algorithm", (algorithm) => new Hashery().toHash(1, { algorithm })],
  ["digest", (algorithm) => new Hashery().digest("a", { algorithm })],
])("%s says what it needs in place of a function or a class", async (_, use) => {
  for (const given of [xxh128, XXH128]) {
    await expect(async () => use(given)).rejects.toThrow(/such as new \w+\(\), got a function$/);
  }
});

it("takes a class whose static members make it a provider", () => {
  const { toHash, toHashSync } = echo();
  const provider = Object.assign(class Echo {}, { toHash, toHashSync });
  expect(fingerprint(1, { provider })).toBe("31");
});

it("takes a Proxy around a function, whose get trap alone makes it a provider", async () => {
  const members = echo();
  const provider = new Proxy(() => {}, { get: (_, key) => members[key] });
  expect(fingerprint(1, { provider })).toBe("31");
  expect(await new Hashery({ providers: [provider] }).toHash(1, { algorithm: "echo" })).toBe("31");
});

it("lets a later provider take the name of one that has no key", () => {
  const seeded = new XXH3(7);
  const hashery = new Hashery({ providers: [...allProviders(), seeded] });
  expect(hashery.providers.get("xxh3")).toBe(seeded);
});
