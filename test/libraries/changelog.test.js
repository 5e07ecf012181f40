// Each step of CHANGELOG.md gives, in this build, what the call gave in the release before.
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Minipass } from "minipass";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { textOf } from "../support/examples.js";
import { loadFresh } from "../support/fresh.js";
import { BEFORE, hasCommit, loadRelease, NO_HISTORY } from "../support/releases.js";

const current = await loadFresh();
const commits = Object.values(BEFORE);
const canCompare = commits.every(hasCommit) || !!process.env.REQUIRE_RELEASES;
const releases = {};
for (const commit of canCompare ? commits : []) {
  releases[commit] = await loadRelease(commit, ["algorithms", "placement"]);
}

beforeEach((test) => {
  test.skip(!canCompare, NO_HISTORY);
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
  Minipass,
  pipeline,
  sink: () => new Writable({ write: (_, __, done) => done() }),
  drain: (stream) => pipeline(stream, new Writable({ write: (_, __, done) => done() })),
};

async function run(library, code) {
  const scope = { ...library, ...SCOPE, h: new library.Hashery() };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const KEYED = 'new Hashery({ providers: [new HMAC("k", { name: "key-1" })], $ })';
const PADDED = `((h) => (h.onHook("after:toHashSync", (context) => { $ }), h))(new Hashery())`;
const afterDigest = (stream) => `(async (s) => [await h.digest(s), $][0])(${stream})`;

const OF_32_BITS = "min + toNumberSync(key, { ...options, min: 0, max: 2 ** 32 - 1 }) % n";
const BY_JSON = 'stringify: (v) => JSON.stringify(v) ?? ""';

/** What the changelog says, a call with `$` where the step goes, and what stands there before and after. */
const THROWING = [
  ...["toHash", "toHashSync", "toNumber", "toNumberSync"].map((method) => [
    BY_JSON,
    `new Hashery({ $ }).${method}(lossy)`,
  ]),
  [BY_JSON, "new Rendezvous(keys, { $ }).rank(lossy)"],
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
  ...[
    "{ min: 5, max: 999_999_999 }",
    "{ min: 5, max: 9_999_999_999 }",
    '{ min: 5, max: 999_999_999, algorithm: "fnv1" }',
    "{ min: -5, max: 999_999_999, algorithm: new XXH3(), hashLength: 8 }",
  ].map((options) => [
    OF_32_BITS,
    `((options, { min, max } = options, n = max - min + 1) => keys.map((key) => $))(${options})`,
    "h.toNumberSync(key, options)",
    OF_32_BITS.replace("toNumberSync", "h.toNumberSync"),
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

const withStream = (code) => `(async (s) => ${code})(Readable.from(keys, { objectMode: false }))`;
const shared = (other) => `(await Promise.all([h.digest(s), ${other}]))[0]`;

const THROWING_IN_0_3 = [
  ...[
    "new (class { #cents = 1; currency = 2; get cents() { return this.#cents } })()",
    'Object.create({ db: "prod" })',
    'Object.defineProperty({}, "id", { value: 1 })',
    "Object.assign([1], { total: 1 })",
    "Object.assign(Uint8Array.of(1), { by: new Map() })",
    "{ to: { toJSON: () => null } }",
    "{ toJSON() {} }",
    "Object.assign(new WeakMap(), { a: 1 })",
  ].map((value) => [BY_JSON, `new Hashery({ $ }).toHash(${value})`]),
  [BY_JSON, "new Rendezvous(keys, { $ }).rank(Object.create({ a: 1 }))"],
  ["Leave it out", 'h.toHash("a", { $ })', "user: 1", ""],
  ["Leave it out", 'new Hashery({ $ }).toHash("a")', 'algorithm: "SHA-512"', ""],
  ["fallback: true", 'h.toHash("a", { algorithm: "md5", $ })'],
  ["fallback: true", 'h.toNumberSync("a", { algorithm: "xxh3", $ })'],
  ['defaultAlgorithm: "SHA-256"', `${KEYED}.toHash(1)`],
  ['defaultAlgorithmSync: "djb2"', `${KEYED}.toNumberSync(1)`],
  ...['h.onHook("before:toNumber", () => {})', 'h.on("before:toHash", () => {})'].map((add) => [
    "as it never",
    "[$, h.toNumber(1)][1]",
    add,
    "0",
  ]),
  ...["even", "jump"].flatMap((mapping) =>
    [4, 7].map((length) => [
      'context.hash = context.hash.padStart(8, "0")',
      `keys.map((key) => ${PADDED}.toNumberSync(key, { max: 9, hashLength: ${length}, mapping: "${mapping}" }))`,
    ]),
  ),
  ['Return `""`', "new Hashery({ stringify: () => $ }).toHash(1)", "undefined", '""'],
  ['`"null"` in place', "new Hashery({ stringify: () => $ }).toHash(1)", "null", '"null"'],
  [
    "pipeline(stream, hashing, destination)",
    withStream("$"),
    shared("pipeline(s, sink())"),
    "((hashing) => pipeline(s, hashing, sink()).then(() => hashing.digest))(h.createDigestStream())",
  ],
  [
    "Feed `createHasher` from a `'data'` listener",
    withStream("$"),
    shared("pipeline(s, sink())"),
    `h.createHasher().then((hasher) =>
      pipeline(s.on("data", (chunk) => hasher.update(chunk)), sink()).then(() => hasher.digest()))`,
  ],
  [
    "two of `createDigestStream`",
    '(async (s, options) => $)(new Minipass().end("abc"), [{}, { algorithm: "crc32" }])',
    "Promise.all(options.map((one) => h.digest(s, one)))",
    `((pairs) => pipeline(s, ...pairs, sink()).then(() => Promise.all(pairs.map((pair) => pair.digest))))(
      options.map((one) => h.createDigestStream(one)))`,
  ],
  [
    "Remove the listener first",
    withStream(
      'new Promise((done) => s.on("readable", done)).then(() => s.read(2) && h.digest($))',
    ),
    "s",
    's.removeAllListeners("readable")',
  ],
  [
    "stream[Symbol.asyncIterator]()",
    'h.digest(Readable.from([Buffer.of(255, 97)], { objectMode: false }).setEncoding("utf8")$)',
    "",
    "[Symbol.asyncIterator]()",
  ],
];

describe.each([
  ["0.3.0", "now throws", THROWING_IN_0_3, true],
  ["0.2.0", "now throws", THROWING, true],
  ["0.2.0", "throws nothing", SILENT, false],
])("in %s, a call that %s", (version, _, rows, throws) => {
  const release = releases[BEFORE[version]];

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
