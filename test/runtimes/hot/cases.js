// Every call that has a hand-written loop or a fast path behind it. In each case, `call` takes the
// library and `oracle` takes ./oracles.js, and both return a function of a value. Results are
// compared with `===`.

/** The cases, by name. */
export const CASES = {};

function add(name, families, call, oracle) {
  for (const family of families) CASES[`${name}, on ${family}`] = { family, call, oracle };
}

const JSON_VALUES = ["arrays", "objects of one shape", "objects of many shapes"];
const VALUES = [
  ...["one-byte strings", "two-byte strings"],
  ...JSON_VALUES,
  ...["typed arrays", "Sets and Maps"],
];
const SOME_VALUES = ["strings", "objects of one shape"];

add(
  "canonical",
  VALUES,
  ({ canonical }) => canonical,
  ({ plain }) => plain,
);

for (const [name, algorithm, families, create] of [
  ["fingerprint", "SHA-256", [...SOME_VALUES, "arrays", "typed arrays"], (lib) => lib.fingerprint],
  ["fingerprintAsync", "SHA-256", SOME_VALUES, (lib) => lib.fingerprintAsync],
  [
    "a strict fingerprint by XXH128",
    "xxh128",
    [...SOME_VALUES, "Sets and Maps"],
    (lib) => lib.createFingerprint({ strict: true, provider: new lib.XXH128() }),
  ],
]) {
  add(name, families, create, (o) => (value) => o.ofText(algorithm, o.plain(value)));
}

const KEEPING = { strict: true, keepOrder: true, keepUndefined: true };
const inQuery = (value) => ({ where: value, org: undefined, limit: 1 });

add(
  "canonical with keepOrder and keepUndefined",
  [...SOME_VALUES, "objects of many shapes", "Sets and Maps"],
  (lib) => (value) => lib.canonical(inQuery(value), KEEPING),
  (o) => (value) => o.plain(inQuery(value), KEEPING),
);

// A clone is flat, however its original is held.
add(
  "isEqual",
  [...SOME_VALUES, "arrays"],
  (lib) => (value) => {
    const clone = structuredClone(value);
    return `${lib.isEqual(value, clone)} ${lib.isEqual([value, 1], [clone, 2])}`;
  },
  () => () => "true false",
);

add(
  "diff",
  SOME_VALUES,
  (lib) => (value) =>
    JSON.stringify(lib.diff({ a: value, b: value }, { a: structuredClone(value) })),
  (o) => (value) => JSON.stringify([{ path: "$.b", kind: "removed", before: o.plain(value) }]),
);

// The change lies behind the value, and then in it.
add(
  "diff of one change",
  [...SOME_VALUES, "arrays", "objects of many shapes"],
  (lib) => (value) =>
    JSON.stringify(lib.diff({ a: [value, value, 1], b: value }, { a: [value, value, 2], b: 1n })),
  (o) => (value) =>
    JSON.stringify([
      { path: "$.a[2]", kind: "changed", before: "1", after: "2" },
      { path: "$.b", kind: "changed", before: o.plain(value), after: "1n" },
    ]),
);

const inJavaScript = { wasm: false };
const sha = (bits) => ({ algorithm: `SHA-${bits}` });

/** Each provider, as its algorithm, its class and the arguments of that. */
const PROVIDERS = [
  ["djb2", "DJB2"],
  ["fnv1", "FNV1"],
  ["fnv1a", "FNV1a"],
  ["murmur", "Murmur"],
  ["jenkins", "Jenkins"],
  ["cyrb53", "Cyrb53"],
  ["hashcode", "JavaHashCode"],
  ["crc32", "CRC"],
  ["crc32c", "CRC32C"],
  ["crc64nvme", "CRC64NVME"],
  ["crc64nvme", "CRC64NVME", inJavaScript],
  ["xxh3", "XXH3"],
  ["xxh3", "XXH3", 0, inJavaScript],
  ["xxh128", "XXH128"],
  ["xxh128", "XXH128", 0, inJavaScript],
  ["md5", "MD5"],
  ["SHA-256", "SHA2", sha(256)],
  ["SHA-512", "SHA2", sha(512)],
  ["SHA-1", "WebCrypto", sha(1)],
  ["SHA-384", "WebCrypto", sha(384)],
  ["HMAC-SHA-256", "HMAC", "Jefe"],
];

/** Feeds a hasher in three parts, and goes on with a copy of it after the first. */
function inParts(hasher, input) {
  const cut = (start, end) => (input.subarray ?? input.slice).call(input, start, end);
  const [first, second] = [input.length >> 3, input.length >> 1];
  hasher.update(cut(0, first));
  const copy = hasher.copy();
  copy.update(cut(first, second));
  copy.update(cut(second));
  return copy.digest();
}

for (const [algorithm, type, ...args] of PROVIDERS) {
  const name = `new ${type}(${JSON.stringify(args).slice(1, -1)})`;
  const bytes = algorithm === "cyrb53" || algorithm === "hashcode" ? "bytes of text" : "bytes";
  const call = async (lib) => {
    const hashery = new lib.Hashery({ providers: [new lib[type](...args)] });
    const fresh = await hashery.createHasher({ algorithm });
    const method = type === "WebCrypto" ? "digest" : "digestSync";
    return async (input) =>
      `${await hashery[method](input, { algorithm })} ${inParts(fresh.copy(), input)}`;
  };
  const oracle = (o) => (input) => Array(2).fill(o.ofText(algorithm, input)).join(" ");
  add(`${name} at once and in parts`, ["strings", bytes], call, oracle);
}

add(
  "crc32",
  ["bytes of about 8 KiB", "strings of about 8 KiB"],
  (lib) => lib.crc32,
  (o) => (input) => o.ofText("crc32", input),
);

add(
  "Multipart",
  ["bytes"],
  (lib) => {
    const provider = new lib.Multipart(new lib.CRC32C(), { partSize: 100 });
    return (bytes) => provider.toHashSync(bytes);
  },
  (o) => (bytes) => o.ofParts("crc32c", 100, bytes),
);

add(
  "sha256 in base64",
  ["strings"],
  (lib) => (text) => lib.sha256(text, { encoding: "base64" }),
  (o) => (text) => o.toBase64(o.ofText("SHA-256", text)),
);

/** A method of Hashery. With the cache on, every round but the first has hits. */
const method =
  (name, options, cache = true) =>
  ({ Hashery }) => {
    const hashery = new Hashery({ cache });
    return (value) => hashery[name](value, options);
  };

const ofJson = (algorithm) => (o) => (value) => o.ofJson(algorithm, value);

add("toHash", SOME_VALUES, method("toHash"), ofJson("SHA-256"));
add("toHash with no cache", ["strings"], method("toHash", {}, false), ofJson("SHA-256"));
add(
  "toHashSync",
  ["strings", ...JSON_VALUES],
  (lib) => {
    const toHashSync = method("toHashSync")(lib);
    return (value) => {
      try {
        return toHashSync(value);
      } catch (error) {
        return /^Cannot hash the (\S+) at/.exec(error.message)?.[1];
      }
    };
  },
  (o) => (value) => o.firstNonFinite(value) ?? o.ofJson("djb2", value),
);
// So small a cache evicts on every call, and is gone around at times.
add(
  "toHashSync with a full cache",
  ["strings"],
  method("toHashSync", {}, { maxSize: 8 }),
  ofJson("djb2"),
);
for (const algorithm of ["djb2", "fnv1", "murmur", "crc32"]) {
  const call = method("toHashSync", { algorithm }, false);
  add(`toHashSync by ${algorithm} with no cache`, ["strings"], call, ofJson(algorithm));
}

for (const mapping of ["even", "modulo", "jump"]) {
  const options = { min: -5, max: 1_000_000, mapping };
  const oracle = (o) => (value) => o.numberOf(o.ofJson("djb2", value), options);
  add(`toNumberSync by ${mapping}`, ["strings"], method("toNumberSync", options), oracle);
}

for (const [name, weights] of [
  ["equal weights", { a: 1, b: 1, c: 1, d: 1, e: 1 }],
  ["unequal weights", { a: 1, b: 2.5, c: 3, d: 0.25, e: 0 }],
]) {
  const call = ({ Rendezvous }) => {
    const rendezvous = new Rendezvous(weights, { salt: "hot" });
    return (key) => `${rendezvous.pick(key)} ${rendezvous.rank(key)}`;
  };
  const oracle = (o) => (key) => {
    const ranked = o.rankByTheBook(weights, "hot", key);
    return `${ranked[0]} ${ranked}`;
  };
  add(`Rendezvous with ${name}`, ["strings"], call, oracle);
}
