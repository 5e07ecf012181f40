// Each step of CHANGELOG.md gives, in this build, what the call gave in the last release.
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { textOf } from "../support/examples.js";
import { loadFresh } from "../support/fresh.js";
import { hasCommit, LAST_RELEASE, loadRelease, NO_HISTORY } from "../support/releases.js";

const current = await loadFresh();
const canCompare = hasCommit(LAST_RELEASE) || !!process.env.REQUIRE_RELEASES;
const release = canCompare && (await loadRelease(LAST_RELEASE, ["algorithms", "placement"]));

beforeEach((test) => {
  test.skip(!release, NO_HISTORY);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => warn.mockRestore();
});

const SCOPE = {
  keys: Array.from({ length: 200 }, (_, i) => `user:${i}`),
  lossy: [new Set([1]), Number.NaN, () => {}, { [Symbol.for("or")]: 1 }, new Error("a")],
  dto: new (class Dto {
    id = 1;
  })(),
  Readable,
  drain: (stream) => pipeline(stream, new Writable({ write: (_, __, done) => done() })),
};

async function run(library, code) {
  const scope = { ...library, ...SCOPE, h: new library.Hashery() };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const KEYED = 'new Hashery({ providers: [new HMAC("k", { name: "key-1" })], $ })';
const PADDED = `((h) => (h.onHook("after:toHashSync", (context) => { $ }), h))(new Hashery())`;
const afterDigest = (stream) => `(async (s) => [await h.digest(s), $][0])(${stream})`;

/** What the changelog says, a call with `$` where the step goes, and what stands there before and after. */
const THROWING = [
  ...["toHash", "toHashSync", "toNumber", "toNumberSync"].map((method) => [
    "stringify: (v) => JSON.stringify(v)",
    `new Hashery({ $ }).${method}(lossy)`,
  ]),
  ["stringify: (v) => JSON.stringify(v)", "new Rendezvous(keys, { $ }).rank(lossy)"],
  ...["fingerprint", "fingerprintAsync", "canonical"].map((name) => [
    "strict: false",
    `${name}(dto, { $ })`,
  ]),
  ["strict: false", "[isEqual(dto, { id: 1 }, { $ }), diff(dto, {}, { $ })]"],
  ["Hash `undefined`", "fingerprint($, { replacer() {} })", "keys", "undefined"],
  ["Leave it out", 'sha256("a", $)', '"secret"', ""],
  ["Leave it out", 'h.toNumberSync("a", $)', "0, 9", ""],
  ["Leave it out", "Array.from(keys, $)", "md5", "(key) => md5(key)"],
  ["{ length: list.length }", 'fingerprint("a", $)', "[1, 2]", "{ length: 2 }"],
  ["Leave it out", 'fingerprint("a", { $ })', "keepOrdre: true", ""],
  ["Leave it out", 'h.toHash("a", { $ })', 'key: "k"', ""],
  ["`true` for", 'h.toHash("a", { algorithm: "tiger", fallback: $ })', '"false"', "true"],
  ["length: 0", 'fingerprint("a", { maxLength: 16, $ })'],
  [
    'defaultAlgorithmSync: "djb2"',
    `${KEYED.replace("$", 'defaultAlgorithm: "key-1", $')}.toHashSync(1)`,
  ],
  [
    'defaultAlgorithm: "SHA-256"',
    `${KEYED.replace("$", 'defaultAlgorithmSync: "key-1", $')}.toHash(1)`,
  ],
  [
    "Name the default",
    `${KEYED.replace("$", "")}.toHash(1, { algorithm: $ })`,
    '"key-2"',
    '"SHA-256"',
  ],
  ["its exact name", `${KEYED.replace("$", "")}.toHash(1, { algorithm: $ })`, '"KEY1"', '"key-1"'],
  [
    "only the last",
    'new Hashery({ providers: [$ new HMAC("b")] }).toHash(1, { algorithm: "HMAC-SHA-256" })',
    'new HMAC("a"),',
    "",
  ],
  ["fallback: true", 'h.digest("a", { algorithm: "md5", $ })'],
  ["fallback: true", 'h.digestSync("a", { algorithm: "md5", $ })'],
  ['algorithm: "djb2"', 'h.digestSync("a", { $ })'],
  ['algorithm: "djb2"', 'h.createHasherSync({ $ }).update("a").digest()'],
  ["has nothing left", afterDigest('Readable.from(["a"])'), "await drain(s)", ""],
  ["has nothing left", afterDigest('new Response("a").body'), "await drain(s)", ""],
  ...[999_999_999, 9_999_999_999].map((max) => [
    "min + toNumberSync(key, { max: 2 ** 32 - 1 }) % n",
    "keys.map((key) => $)",
    `h.toNumberSync(key, { min: 5, max: ${max} })`,
    `5 + h.toNumberSync(key, { max: 2 ** 32 - 1 }) % ${max - 4}`,
  ]),
  ...[
    "{ hashLength: 2 }",
    '{ hashLength: 4, max: 9999, algorithm: "murmur" }',
    "{ hashLength: 10, max: 4e11, algorithm: new CRC64NVME() }",
    "{ max: 6e15, algorithm: new Cyrb53() }",
  ].map((options) => [
    'context.hash = context.hash.padStart(16, "0")',
    `keys.map((key) => ${PADDED}.toNumberSync(key, ${options}))`,
  ]),
];

const OVERRIDE = `((h) => {
  h.toHashSync = (data, options) => Hashery.prototype.toHashSync.call(h, data, $);
  h.onHook("before:toHashSync", (context) => (context.algorithm = "murmur"));
  return keys.map((key) => h.toNumberSync(key));
})(h)`;

const SUBCLASS = `(async (h) => [h.toHashSync(1, { algorithm: "SHA-256" }), await h.toHash(1)])(
  new Hashery({ providers: [new (class extends SHA2 { hashTextSync = () => "00" })()], $ }))`;

const OWN_MD5 = `h.digest(new Blob(keys), {
  algorithm: { name: "own", toHash: async (bytes) => md5(bytes), createHasher: () => new MD5().createHasher(), $ } })`;

const SILENT = [
  ["Delete the property", OWN_MD5, 'sameDigestsAs: "md5"', ""],
  ["the very object", OVERRIDE, "{ ...options }", "options"],
  ["cache: false", SUBCLASS],
];

describe.each([
  ["now throws", THROWING, true],
  ["throws nothing", SILENT, false],
])("a call that %s", (_, rows, throws) => {
  it.each(rows)("gets its old result by %s (%#)", async (step, call, ...parts) => {
    const [before, after] = (parts.length ? parts : ["", step]).map((part) =>
      call.replaceAll("$", part),
    );
    expect(textOf("CHANGELOG.md")).toContain(step);
    expect(await run(current, after)).toEqual(await run(release, before));
    const outcome = await run(current, before).catch((error) => error);
    expect(outcome instanceof Error).toBe(throws);
  });
});
