// A call refuses what it does not take.
import { expect, it, vi } from "vitest";
import { warningsOf } from "../support/data.js";
import { loadFresh } from "../support/fresh.js";
import { ofJson, ofText } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";

const V = { a: 1 };
const BYTES = Uint8Array.of(1);
const current = await loadFresh();

/** Runs a line of a user's code, with `h` as a new Hashery. */
async function run(library, code) {
  const h = new library.Hashery();
  const scope = { ...library, V, BYTES, h, hasher: h.createHasherSync({ algorithm: "djb2" }) };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

it.each([
  ['fingerprint(V, { algorithm: "md5" })', /'algorithm'\. Use provider/],
  ["fingerprint(V, { stict: true })", /'stict'\. Its options are strict,/],
  ["fingerprint(V, { maxLength: 32 })", /maxLength limits the input.*Use length/],
  ['fingerprint("/users", { page: 2 })', /\(\.\.\.args\) => fingerprint\(args\)/],
  ["fingerprint(V, [1])", /argument 2, an object.*=> fingerprint\(args\)/],
  ["fingerprint(V, new Map())", /argument 2, an object/],
  ["fingerprint(V, {}, 3)", /argument 3, a number/],
  ["fingerprint(V, { signal: 1 })", /'signal'/],
  ["fingerprintAsync(V, { stict: true })", /^fingerprintAsync.*'stict'/],
  ["createFingerprint({ maxLength: 16 })(1)", /maxLength limits the input/],
  ['createFingerprint({ algorithm: "md5" })(V)', /Use provider/],
  ['createFingerprint()("/users", V)', /\(\.\.\.args\) => keyOf\(args\)/],
  ['createFingerprint()("/users", 2)', /argument 2, a number/],
  ['createCanonical()("/users", V)', /keyOf\(args\)/],
  ["createCanonical({ length: 4 })", /'length'/],
  ["canonical(V, 2)", /argument 2/],
  ["isEqual(1, 2, { stict: true })", /'stict'/],
  ["diff(1, 2, { max: 1 })", /'max'.*limit/],
  ['h.toHash(V, "md5")', /argument 2, a string.*\{ algorithm/],
  ['h.toHashSync(V, "my secret")', /argument 2, a string\./],
  ['h.toNumberSync("k", { salt: "a" })', /'salt'.*\[salt, key\]/],
  ['h.toNumberSync("k", 16)', /argument 2, a number.*\{ min, max \}/],
  ['h.digest("a", AbortSignal.abort())', /argument 2.*signal/],
  ['h.digestSync("a", { signal: 1 })', /'signal'/],
  ['h.createHasher("md5")', /argument 1, a string.*algorithm/],
  ["h.createHasherSync({ length: 1 })", /Use maxLength/],
  ["h.createDigestStream({ provider: 1 })", /Use algorithm/],
  ['hasher.digest("base64")', /a string.*encoding/],
  ['hasher.update("61", "hex")', /a string.*decode/],
  ['new Hashery("SHA-512")', /argument 1, a string.*defaultAlgorithm/],
  ["new Hashery({ cache: 100 })", /cache cannot use.*maxSize/],
  ["new Cache(100)", /maxSize/],
  ["new HashProviders([new MD5()])", /\{ providers/],
  ['new SHA2("SHA-512").name', /^new SHA2.*a string.*\{ algorithm \}/],
  ['new WebCrypto("SHA-512")', /^new WebCrypto/],
  ...["DJB2", "FNV1", "FNV1a", "CRC", "MD5", "Jenkins", "JavaHashCode"].map((name) => [
    `new ${name}(7)`,
    /cannot use its argument 1, a number/,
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
  ['md5("a", "base64")', /^md5.*a string.*encoding/],
  ['sha256("a", { maxLength: 4 })', /Use length/],
  ['sha256("a", "secret")', /a string.*use HMAC/],
  ['sha256("a", BYTES)', /an object.*use HMAC/],
  ...["sha256", "h.toHash", "h.digest"].map((call) => [
    `${call}("a", { key: "secret" })`,
    /'key'.*use HMAC/,
  ]),
  ['new HMAC("key").sign("a", "base64")', /argument 2.*encoding/],
  ["fingerprint(V, { get user() { throw 1 } })", /'user'/],
  ['new Rendezvous(["a"], { seed: 1 })', /Use salt/],
  ['new Rendezvous(["a"]).pick(1, { salt: "b" })', /salt to the constructor/],
  ['new Rendezvous(["a"]).rank(1, 1, "b")', /argument 3/],
  ['fingerprint("select", [1])', /argument 2/],
  ['createFingerprint()(undefined, "page", {})', /argument 2/],
  ["fingerprintAsync(V, { maxLength: 128 })", /Use length/],
  ["h.toHash(V, [1])", /argument 2, an object/],
  ['h.toNumberSync("k", 0, 9)', /\{ min, max \}/],
  ['new MD5("secret")', /use HMAC/],
  ['new HMAC("sha256", { key: "k" })', /takes the key first/],
  ['["a", "b"].map(Rendezvous.prototype.rank, new Rendezvous(["a"]))', /argument 3/],
  ['Promise.all(["md5"].map(h.createHasher, h))', /argument 1/],
  ['new SHA2({ hash: "SHA-512" })', /no option 'hash'/],
  ['new MD5().createHasher().digest("base64")', /argument 1/],
  ['new MD5().createHasher({ encoding: "base64" })', /argument 1/],
  ["h.toHash(V, { length: 16 })", /^toHash has no option 'length'\. Use maxLength/],
  ['h.toNumber("k", { length: 2 })', /Use hashLength/],
  ["h.toHash(V, { get user() { throw 1 } })", /'user'/],
  ['h.toHash(V, { provider: new HMAC("k") })', /Use algorithm/],
  ["h.loadProviders([], { base: false })", /'base'.*includeBase/],
  ['new Hashery({ algorithm: "SHA-512" })', /Use defaultAlgorithm/],
  ["new Hashery({ enableStats: true })", /'enableStats'/],
  ["new Hashery({ cache: { ttl: 1 } })", /cache has no option 'ttl'/],
  ["new Cache({ ttl: 1 })", /'ttl'/],
  ["new HashProviders({ fuzzy: true })", /'fuzzy'/],
  ['h.providers.get("md5", { exact: true })', /'exact'/],
  ['new WebCrypto({ hash: "SHA-1" })', /'hash'/],
  ...["key", "secret", "salt", "seed"].flatMap((name) =>
    ["h.toHash(V, ", "h.toNumberSync(V, ", "new Hashery(", "new WebCrypto(", "new Cache("].map(
      (call) => [`${call}{ ${name}: "a" })`, new RegExp(`has no option '${name}'`)],
    ),
  ),
  ...[
    ...["fallback", "includeBase", "throwOnEmitError", "throwOnEmptyListeners"],
    ...["throwOnHookError", "enforceBeforeAfter", "allowDeprecated", "useHookClone"],
  ].map((name) => [`new Hashery({ ${name}: "false" })`, new RegExp(`^${name} must be true or`)]),
  ...[
    'new Hashery({ cache: { enabled: "false" } })',
    'h.toHash(V, { fallback: "false" })',
    'h.digest("a", { fallback: 0 })',
    'h.loadProviders([], { includeBase: "no" })',
    'h.onHook({ event: "before:toHash", handler() {} }, { useHookClone: "no" })',
    'new HashProviders({ getFuzzy: "no" })',
    'h.providers.get("djb2", { fuzzy: "no" })',
    'new XXH3(0, { wasm: "false" })',
    'new CRC32C({ wasm: "false" })',
    'new CRC64NVME({ wasm: "false" })',
  ].map((code) => [code, /must be true or false/]),
])("%s is refused", async (code, message) => {
  const error = await run(current, code).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
});

it("lets one object of options serve the four methods for values", async () => {
  const hashery = new current.Hashery();
  const forHash = { algorithm: "murmur", encoding: "base64", maxLength: 4 };
  const forNumber = { algorithm: "murmur", min: 1, max: 6, hashLength: 6, mapping: "jump" };
  for (const [method, own] of Object.entries({ toHash: forHash, toNumber: forNumber })) {
    for (const name of [method, `${method}Sync`]) {
      expect(await hashery[name](V, { ...forHash, ...forNumber })).toBe(
        await hashery[name](V, own),
      );
    }
  }
});

it.each([
  "[V, 2].map(createFingerprint())",
  "[V, NaN].map(createCanonical())",
  "[V].map(canonical)",
  "[V].map(h.toHashSync, h)",
  '["a"].map(new Rendezvous(["a"]).pick, new Rendezvous(["a"]))',
  '["a"].forEach(hasher.update)',
  "[new MD5()].forEach(h.providers.add, h.providers)",
  'hasher.update("a", "utf8").digest("hex")',
  'hasher.update("a", "UTF-8").digest("HEX")',
  '["a"].map(h.cache.get, h.cache)',
  'h.cache.set("a", "b", 1000)',
  'h.providers.remove("md5", "crc32")',
  '["md5"].map(h.providers.get, h.providers)',
  'isEqual(1, 2, { provider: new MD5(), encoding: "base64", length: 8, keepOrder: true })',
  'diff(1, 2, { provider: new MD5(), encoding: "base64", length: 8, limit: 1 })',
  "new (class extends DJB2 {})({ own: 1 })",
  "new (class extends MD5 { toHashSync(...args) { return super.toHashSync(...args) } })().toHashSync(BYTES, 1)",
  'new (class extends Cache { set(...args) { super.set(...args) } })().set("a", "b", 1000)',
  'new (class extends HMAC { sign(d, o) { return super.sign(d, o) } })("k").sign("a", { own: 1 })',
  "h.toHash(V, undefined, undefined)",
  "h.toHash(V, null)",
  "h.toHash(V, { length: undefined })",
  "h.toHash(V, Object.assign(Object.create(null), { maxLength: 4 }))",
  "h.toNumber(V, { algorithm: 'djb2', fallback: true, min: 1, max: 2, hashLength: 8, mapping: 'jump' })",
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

it("tells a listener and a logger of each fallback", async () => {
  const [{ Hashery, printed }, warn] = [await withPrinted(), vi.fn()];
  const hashery = new Hashery({ eventLogger: { warn } });
  const warnings = warningsOf(hashery);
  for (let i = 0; i < 3; i++) hashery.toHashSync(i, { algorithm: "tiger" });
  expect([warnings.length, warn.mock.calls.length, printed]).toEqual([3, 3, []]);
});

it.each([4921, 4921n, "4921", "sha4921", Symbol("4921")])("never shows a dropped %o", (pin) => {
  for (const call of [current.createFingerprint(), current.fingerprint]) {
    expect(() => call("ada", pin)).toThrow(new RegExp(`^\\D+2, a ${typeof pin}\\.\\D+$`));
  }
});

it("gives a way out for a Response, and for a callback of Array.from", async () => {
  const { Hashery, fingerprint, fingerprintAsync } = await withPrinted();
  const [response, set] = [new Response("a"), new Set([V])];
  await expect(new Hashery().digest(response)).rejects.toThrow("response.body");
  expect(await new Hashery().digest(response.body)).toBe(ofText("SHA-256", "a"));
  expect(() => Array.from(set, fingerprint)).toThrow("(v) => fingerprint(v)");
  await expect(Array.from(set, fingerprintAsync)[0]).rejects.toThrow("(v) => fingerprintAsync(v)");
  expect(Array.from(set, (v) => fingerprint(v))).toEqual([ofJson("SHA-256", V)]);
});

it("takes fingerprint and its kin as callbacks", async () => {
  const { fingerprint, fingerprintAsync, md5, printed } = await withPrinted();
  const expected = [V, "b"].map((value) => ofJson("SHA-256", value));
  expect([V, "b"].map(fingerprint)).toEqual(expected);
  expect(await Promise.all([V, "b"].map(fingerprintAsync))).toEqual(expected);
  expect(["a", "b"].map(md5)).toEqual([ofText("md5", "a"), ofText("md5", "b")]);
  expect(() => fingerprint(V, 16)).toThrow(/cannot use its argument 2/);
  expect(printed).toEqual([]);
});
