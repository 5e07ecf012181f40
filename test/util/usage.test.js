// What a call ignores, it says. What is right stays silent.
import { expect, it, vi } from "vitest";
import { warningsOf } from "../support/data.js";
import { ofJson, ofText } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";

const V = { a: 1 };
const BYTES = Uint8Array.of(1);

/** Runs a line of a user's code, with `h` as a new Hashery. */
async function run(library, code) {
  const scope = { ...library, V, BYTES, h: new library.Hashery() };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

it.each([
  ['fingerprint(V, { algorithm: "md5" })', /'algorithm'\. Use provider/, "fingerprint(V)"],
  ["fingerprint(V, { stict: true })", /'stict'\. Its options are strict,/, "fingerprint(V)"],
  ["fingerprint(V, { maxLength: 32 })", /maxLength limits the input.*Use length/, "fingerprint(V)"],
  [
    'fingerprint("/users", { page: 2 })',
    /\(\.\.\.args\) => fingerprint\(args\)/,
    'fingerprint("/users")',
  ],
  ["fingerprint(V, [1])", /argument 2, an object.*=> fingerprint\(args\)/],
  ["fingerprint(V, new Map())", /argument 2, an object/],
  ["fingerprint(V, {}, 3)", /argument 3, a number/],
  ["fingerprint(V, { signal: 1 })", /'signal'/],
  ["fingerprintAsync(V, { stict: true })", /^fingerprintAsync.*'stict'/, "fingerprint(V)"],
  ["createFingerprint({ maxLength: 16 })(1)", /maxLength limits the input/],
  ['createFingerprint({ algorithm: "md5" })(V)', /Use provider/, "fingerprint(V)"],
  ['createFingerprint()("/users", V)', /\(\.\.\.args\) => keyOf\(args\)/, 'fingerprint("/users")'],
  ['createFingerprint()("/users", 2)', /argument 2, a number/],
  ['createCanonical()("/users", V)', /keyOf\(args\)/],
  ["createCanonical({ length: 4 })", /'length'/],
  ["canonical(V, 2)", /argument 2/, "canonical(V)"],
  ["isEqual(1, 2, { stict: true })", /'stict'/],
  ["diff(1, 2, { max: 1 })", /'max'.*limit/],
  ["h.toHash(V, { length: 16 })", /^toHash.*'length'\. Use maxLength/, "h.toHash(V)"],
  ['h.toHash(V, "md5")', /argument 2, a string.*\{ algorithm/, "h.toHash(V)"],
  ['h.toHashSync(V, "my secret")', /argument 2, a string\./, "h.toHashSync(V)"],
  ['h.toNumberSync("k", { salt: "a" })', /'salt'.*\[salt, key\]/, 'h.toNumberSync("k")'],
  ['h.toNumberSync("k", 16)', /argument 2, a number.*\{ min, max \}/, 'h.toNumberSync("k")'],
  ['h.toNumber("k", { maxLength: 2 })', /Use hashLength/, 'h.toNumber("k")'],
  ['h.digest("a", AbortSignal.abort())', /argument 2.*signal/, 'h.digest("a")'],
  ['h.digestSync("a", { signal: 1 })', /'signal'/],
  ['h.createHasher("md5")', /argument 1, a string.*algorithm/],
  ["h.createHasherSync({ length: 1 })", /Use maxLength/],
  ["h.createDigestStream({ provider: 1 })", /Use algorithm/],
  ['h.createHasherSync().digest("base64")', /a string.*encoding/, "h.createHasherSync().digest()"],
  ['h.createHasherSync().update("61", "hex")', /a string.*decode/],
  ["h.createHasherSync().bytes(4)", /argument 1/],
  ["h.loadProviders([], { base: false })", /'base'.*includeBase/],
  ['new Hashery({ algorithm: "SHA-512" }).toHash(V)', /Use defaultAlgorithm/, "h.toHash(V)"],
  ['new Hashery("SHA-512")', /argument 1, a string.*defaultAlgorithm/],
  ["new Hashery({ cache: { ttl: 1 } })", /cache ignores the option 'ttl'/],
  ["new Hashery({ cache: 100 })", /cache ignores.*maxSize/],
  ["new Cache(100)", /maxSize/],
  ["new HashProviders([new MD5()])", /\{ providers/],
  ['new SHA2("SHA-512").name', /^new SHA2.*a string.*\{ algorithm \}/, '"SHA-256"'],
  ['new WebCrypto("SHA-512")', /^new WebCrypto/],
  ...["DJB2", "FNV1", "FNV1a", "CRC", "MD5", "Jenkins", "JavaHashCode"].map((name) => [
    `new ${name}(7)`,
    /ignores its argument 1, a number/,
  ]),
  ...["Murmur", "Cyrb53"].map((name) => [`new ${name}(1, 2)`, /argument 2/]),
  ...["CRC32C", "CRC64NVME"].map((name) => [`new ${name}({ seed: 1 })`, /'seed'.*wasm/]),
  ...["XXH3", "XXH128"].map((name) => [`new ${name}(0, { simd: 1 })`, /XXH128 .*'simd'.*wasm/]),
  ['new HMAC("key", { hash: "SHA-1" })', /'hash'.*algorithm/],
  ['new HMAC("key").verify("a", "b", "base64")', /argument 3.*encoding/],
  ["new Multipart(new MD5(), { partSize: 1, size: 2 })", /'size'/],
  ...["new MD5()", "new SHA2()", "new Multipart(new MD5(), { partSize: 1 })"].flatMap((provider) =>
    ["toHash", "toHashSync"].map((method) => [
      `${provider}.${method}(BYTES, "base64")`,
      /digestSync/,
    ]),
  ),
  ['allProviders("md5")', /argument 1/],
  ['md5("a", "base64")', /^md5.*a string.*encoding/, 'md5("a")'],
  ['sha256("a", { maxLength: 4 })', /Use length/, 'sha256("a")'],
  ['sha256("a", "secret")', /a string.*use HMAC/, 'sha256("a")'],
  ['sha256("a", BYTES)', /an object.*use HMAC/, 'sha256("a")'],
  ...["sha256", "h.toHash", "h.digest"].map((call) => [
    `${call}("a", { key: "secret" })`,
    /'key'.*use HMAC/,
    `${call}("a")`,
  ]),
  ['new HMAC("key").sign("a", "base64")', /argument 2.*encoding/],
  ["h.toHash(V, { get user() { throw 1 } })", /'user'/, "h.toHash(V)"],
  ["fingerprint(V, { get user() { throw 1 } })", /'user'/, "fingerprint(V)"],
  ['new Rendezvous(["a"], { seed: 1 })', /Use salt/],
  ['new Rendezvous(["a"]).pick(1, { salt: "b" })', /salt to the constructor/],
  ['new Rendezvous(["a"]).rank(1, 1, "b")', /argument 3/],
])("%s warns once", async (code, message, sameAs) => {
  const library = await withPrinted();
  const [result] = [await run(library, code), await run(library, code)];
  expect(library.printed.map((line) => line.replace("hashwright: ", ""))).toEqual([
    expect.stringMatching(message),
  ]);
  if (sameAs) expect(result).toBe(await run(library, sameAs));
});

it.each([
  "[V, 2].map(createFingerprint())",
  "[V, NaN].map(createCanonical())",
  "[V].map(canonical)",
  "[V].map(h.toHashSync, h)",
  '["a"].map(new Rendezvous(["a"]).pick, new Rendezvous(["a"]))',
  '["a"].forEach(h.createHasherSync().update)',
  "[new MD5()].forEach(h.providers.add, h.providers)",
  'h.createHasherSync().update("a", "utf8").digest("hex")',
  'h.createHasherSync().update("a", "UTF-8").digest("HEX")',
  'h.cache.set("a", "b", 1000)',
  '[h.providers.add(new MD5(), 1), h.providers.get("md5", 1), h.providers.remove("md5", 1)]',
  "h.toHash(V, undefined, undefined)",
  "h.toHash(V, null)",
  "h.toHash(V, { length: undefined })",
  "h.toHash(V, Object.assign(Object.create(null), { maxLength: 4 }))",
  "h.toNumber(V, { algorithm: 'djb2', fallback: true, min: 1, max: 2, hashLength: 4, mapping: 'jump' })",
  "fingerprint(V, { maxLength: 32, length: 0 })",
  "fingerprint(V, { maxLength: 1000 })",
  "new Hashery({ providers: allProviders(), cache: { maxSize: 1 }, fallback: false, mapping: 'jump' })",
  `new Hashery({ eventLogger: undefined, throwOnEmitError: true, throwOnEmptyListeners: true,
    throwOnHookError: true, enforceBeforeAfter: true, deprecatedHooks: new Map(),
    allowDeprecated: true, useHookClone: true })`,
  "new (class extends Hashery { constructor(o) { super(o); this.own = o.own } })({ own: 1 })",
  "new (class extends Hashery { toHash(v, o) { return super.toHash([o.own, v], o) } })().toHash(V, { own: 1 })",
  "new (class extends SHA2 { constructor(o) { super(o); this.own = o.own } })({ own: 1 })",
])("%s is silent", async (code) => {
  const library = await withPrinted();
  await run(library, code);
  expect(library.printed).toEqual([]);
});

it("gives a method's warning to a listener, and a constructor's to a logger", async () => {
  const { Hashery, printed } = await withPrinted();
  const [hashery, warn] = [new Hashery(), vi.fn()];
  const warnings = warningsOf(hashery);
  hashery.toNumberSync("k", { salt: "a" });
  new Hashery({ eventLogger: { warn }, algorithm: "md5" });
  expect([warnings.length, warn.mock.calls.length, printed]).toEqual([1, 1, []]);
});

it("tells a listener and a logger of each slip once, and of each fallback", async () => {
  const { Hashery, printed } = await withPrinted();
  for (const warn of [vi.fn(), vi.fn()]) {
    const hashery = new Hashery({ eventLogger: { warn } });
    const warnings = warningsOf(hashery);
    for (let i = 0; i < 3; i++) hashery.toHashSync(i, { salt: i, algorithm: "tiger" });
    expect(warnings.map((message) => /salt|tiger/.exec(message)[0]).join(" ")).toBe(
      "salt tiger tiger tiger",
    );
    expect([warn.mock.calls.length, printed]).toEqual([4, []]);
  }
});

it("keeps room for other warnings after many stray keys", async () => {
  const { Hashery, Cache, printed } = await withPrinted();
  for (let i = 0; i < 150; i++) {
    new Cache({ [`a${i}`]: 1 });
    new Hashery().toHashSync(V, { [`b${i}`]: 1 });
  }
  new Hashery().toHashSync(V, { algorithm: "tiger" });
  expect(printed.slice(100)).toEqual([expect.stringMatching(/'tiger'/)]);
});

it.each([4921, 4921n, "4921", "sha4921", Symbol("4921")])(
  "never shows a dropped %o",
  async (pin) => {
    const { createFingerprint, fingerprint, printed } = await withPrinted();
    createFingerprint()("ada", pin);
    expect(printed).toEqual([expect.stringMatching(`^\\D+2, a ${typeof pin}\\.\\D+$`)]);
    expect(() => fingerprint("ada", pin)).toThrow(/^options must be an object\D+$/);
  },
);

it("gives a way out for a Response, and for a callback of Array.from", async () => {
  const { Hashery, fingerprint, fingerprintAsync } = await withPrinted();
  const [response, set] = [new Response("a"), new Set([V])];
  await expect(new Hashery().digest(response)).rejects.toThrow("response.body");
  expect(await new Hashery().digest(response.body)).toBe(ofText("SHA-256", "a"));
  expect(() => Array.from(set, fingerprint)).toThrow("(v) => fingerprint(v)");
  await expect(Array.from(set, fingerprintAsync)[0]).rejects.toThrow("(v) => fingerprint(v)");
  expect(Array.from(set, (v) => fingerprint(v))).toEqual([ofJson("SHA-256", V)]);
});

it("takes fingerprint and its kin as callbacks", async () => {
  const { fingerprint, fingerprintAsync, md5, printed } = await withPrinted();
  const expected = [V, "b"].map((value) => ofJson("SHA-256", value));
  expect([V, "b"].map(fingerprint)).toEqual(expected);
  expect(await Promise.all([V, "b"].map(fingerprintAsync))).toEqual(expected);
  expect(["a", "b"].map(md5)).toEqual([ofText("md5", "a"), ofText("md5", "b")]);
  expect(() => fingerprint(V, 16)).toThrow(/options must be an object/);
  expect(printed).toEqual([]);
});
