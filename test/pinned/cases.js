// The calls whose results outputs.json records. Users store these results, so a case that is here
// never changes or goes: add new ones, then run `npm run pin`. Runs in every runtime, as it is.

const TEXTS = {
  empty: "",
  ascii: "hello world",
  "non-ASCII": "Zoë, 東京 🙂",
  "lone surrogate": "a\ud800b",
  "130 characters": "0123456789".repeat(13),
  long: "naïve 🙂 ".repeat(20_000),
};

const VALUES = {
  undefined: undefined,
  record: { userId: 123 },
  "non-ASCII": { name: "Zoë 🙂", city: "東京", tags: ["é", null, 1.5e-7] },
};

const RANGES = {
  default: {},
  signed: { min: -1000, max: 1000 },
  "short hash": { max: 10, hashLength: 5 },
  "whole hash": { max: 2 ** 31 - 2, hashLength: 0 },
};

/** Not every setting has a TextEncoder. */
const utf8 = (text) =>
  Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));

async function* twice(chunk) {
  yield* [chunk, chunk];
}

class Point {
  y = 2;
  x = 1;
}

/** Each is made on demand, so that a host without one of these classes can skip it. */
const STRUCTURES = {
  json: () => ({ b: [1e21, 1e-7, -0, true, null], 10: '\u0000\n"\\', 9: "ñ🙂\ud800", "": {} }),
  primitives: () => [
    undefined,
    Number.NaN,
    Infinity,
    -Infinity,
    -0x40_0000_0000_0000_0000n,
    Symbol.for("é"),
  ],
  boxed: () => [1, "s", false, 1n].map(Object),
  keys: () => ({ [Symbol.for("b")]: 1, [Symbol.for("a")]: 2, z: 3, gone: undefined }),
  dates: () => [new Date(1_700_000_000_000), new Date(Number.NaN)],
  // Babel would rewrite a literal with the flag u into one without.
  regexp: () => [new RegExp(/a\/"b/.source, "giu"), new RegExp(["a", "/"].join("\n"))],
  set: () => new Set(["é", "zz", "z", 10, 9, { a: 1 }, new Set()]),
  map: () =>
    new Map([
      ["b", undefined],
      [1, "東"],
      [{}, new Map()],
    ]),
  buffers: () => [Uint8Array.of(1, 255).buffer, new DataView(Uint8Array.of(1, 2, 3).buffer, 1)],
  integers: () =>
    [
      Uint8Array,
      Uint8ClampedArray,
      Int8Array,
      Int16Array,
      Uint16Array,
      Int32Array,
      Uint32Array,
    ].map((Kind) => Kind.of(1, -2)),
  "wide arrays": () => [
    Float32Array.of(-0, Number.NaN, 1.5),
    Float64Array.of(0 / 0),
    BigInt64Array.of(-1n),
    BigUint64Array.of(1n),
  ],
  errors: () => [
    Object.assign(new TypeError("bad", { cause: new Error("why") }), { code: 7 }),
    new AggregateError([1], "many"),
    new DOMException("stop", "AbortError"),
  ],
  web() {
    const form = new FormData();
    for (const [name, value] of ["b1", "a2", "b0"]) form.append(name, value);
    return [new URL("https://example.com/é?q=1"), new URLSearchParams("b=1&a=é&b=0"), form];
  },
  headers: () =>
    new Headers([
      ["B", "1"],
      ["a", "2"],
      ["b", "3"],
    ]),
  classes: () => [new Point(), { toJSON: () => "text" }, { [Symbol.toStringTag]: "Map", a: 1 }],
  extras: () => [Object.assign([1], { total: 2 }), Object.assign(new Set(), { a: 1 })],
  cycle() {
    const cycle = { list: [] };
    cycle.list.push(cycle, cycle.list);
    return cycle;
  },
  locale: () => new Intl.Locale("de", { region: "ch" }),
  "plain Error": () => Object.assign(new RangeError("bad"), { code: 7 }),
  // As in the rows of apache-arrow and the root of a SyncedStore.
  "toJSON behind a Proxy": () => [
    new Proxy(Object.assign(Object.create({ toJSON: () => "row" }), { id: 1 }), {
      has: (_, key) => key === "id",
    }),
    new Proxy({ id: 1 }, { get: (target, key) => (key === "toJSON" ? () => 2 : target[key]) }),
  ],
  "lone surrogates": () => ({ "\udc00": ["\ud800", "\ud801", "\udc00\ud800"] }),
};

async function pinAlgorithms(pin, library, skip) {
  const { Hashery, WebCrypto, Murmur, XXH3, XXH128, FNV1a, Cyrb53, JavaHashCode, SHA2 } = library;
  const hashery = new Hashery();
  hashery.loadProviders([new XXH3(), new XXH128(), new FNV1a(), new Cyrb53(), new JavaHashCode()]);
  hashery.loadProviders([new WebCrypto({ algorithm: "SHA-1" })]);
  hashery.loadProviders([new library.MD5(), new library.CRC32C(), new library.Jenkins()]);
  for (const algorithm of ["SHA-1", "SHA-256", "SHA-384", "SHA-512"]) {
    const hmac = new library.HMAC("këy", { algorithm });
    hashery.loadProviders([hmac]);
    pin(`sign ${hmac.name} text`, hmac.sign("Zoë"));
    pin(`sign ${hmac.name} bytes`, hmac.sign(Uint8Array.of(0, 255), { encoding: "base64" }));
  }
  // The upgrade steps for defaults beside an HMAC, and for a short hashLength.
  Object.assign(hashery, { defaultAlgorithm: "SHA-256", defaultAlgorithmSync: "djb2" });
  const padded = Object.assign(new Hashery(), { providers: hashery.providers });
  padded.onHook("after:toHash", (context) => {
    context.hash = context.hash.padStart(16, "0");
  });
  const bytes = utf8(TEXTS.long);
  for (const algorithm of hashery.names) {
    for (const [name, text] of Object.entries(TEXTS)) {
      pin(`digest ${algorithm} ${name}`, await hashery.digest(text, { algorithm }));
    }
    if (!skip.includes("Blob")) {
      pin(`digest ${algorithm} Blob`, await hashery.digest(new Blob([bytes]), { algorithm }));
    }
    for (const [name, value] of Object.entries(VALUES)) {
      pin(`toHash ${algorithm} ${name}`, await hashery.toHash(value, { algorithm }));
    }
    for (const mapping of ["even", "modulo", "jump"]) {
      const numbers = Object.values(VALUES).flatMap((value) =>
        Object.values(RANGES).map((range) =>
          (range.hashLength === 5 ? padded : hashery).toNumber(value, {
            algorithm,
            mapping,
            ...range,
          }),
        ),
      );
      pin(`toNumber ${algorithm} ${mapping}`, (await Promise.all(numbers)).join(" "));
    }
  }
  const seed = 0xfedc_ba98_7654_3210n;
  const shas = ["SHA-256", "SHA-384", "SHA-512"].map((algorithm) => new SHA2({ algorithm }));
  for (const provider of [
    new Murmur(7),
    new Cyrb53(7),
    new XXH3(seed),
    new XXH128(seed),
    ...shas,
  ]) {
    const digests = [2, 6, 12, 96, 204, 12_000].map((end) =>
      provider.toHashSync(bytes.subarray(0, end)).slice(0, 32),
    );
    pin(`provider ${provider.name} seed ${provider.seed ?? "none"}`, digests.join(" "));
  }
  // Long enough that the event loop must be given a turn.
  const large = new Uint8Array(5_000_000).fill(7);
  pin("digest 5 MB", await hashery.digest(large));
  if (!skip.includes("Blob")) {
    pin("digest 5 MB Blob", await hashery.digest(new Blob([large]), { algorithm: "crc32" }));
  }
  for (const algorithm of ["SHA-1", "SHA-384", "md5", "crc32", "crc32c"]) {
    pin(
      `digest ${algorithm} stream`,
      await hashery.digest(twice(large.subarray(0, 300_001)), { algorithm }),
    );
  }
  for (const encoding of ["base64", "base64url"]) {
    const digests = hashery.names.map((algorithm) =>
      hashery.toHash(VALUES.record, { algorithm, encoding }),
    );
    pin(`toHash ${encoding}`, (await Promise.all(digests.slice(0, 20))).join(" "));
    pin(`fingerprint ${encoding}`, library.fingerprint(VALUES.record, { encoding, length: 22 }));
  }
  const key = "0f8fad5b-d9cb-469f-a165-70867728950e";
  pin(
    "toNumberSync of a UUID",
    ["djb2", "murmur"].map((algorithm) => hashery.toNumberSync(key, { algorithm })).join(),
  );
  pin("default toHash", await hashery.toHash(VALUES.record));
  pin("default toHashSync", hashery.toHashSync(VALUES["non-ASCII"]));
  pin("default toNumber", await hashery.toNumber(VALUES.record));
  pin("default toNumberSync", hashery.toNumberSync(VALUES.record));
}

/** The upgrade step for the cases that `strict` refuses. */
const LENIENT = { strict: false };

function verdict({ canonical, createCanonical }, value) {
  try {
    return createCanonical()(value) === canonical(value, LENIENT) ? "same" : "changed";
  } catch (error) {
    return /Under strict/.test(error.message) ? "refused" : error.message;
  }
}

function pinOptions(pin, { createCanonical, createFingerprint, diff }) {
  class Link {
    next = this;
  }
  const types = {
    Link,
    Größe: { is: (value) => value instanceof Set, read: (set) => [set.size] },
    Code: { is: (value) => typeof value === "function", read: (code) => code() },
  };
  const named = [new Link(), new Set([1]), () => "é"];
  pin("canonical types", createCanonical({ types, strict: true })(named));
  pin("fingerprint types", createFingerprint({ types })(named));
  const before = { at: new Date(0), ids: new Set([1]), by: new Map([["é", [1]]]) };
  const after = { at: new Date(1), ids: new Set([2]), by: new Map([["é", [1, 2n]]]) };
  class Empty {}
  pin(
    "canonical types, no fields",
    createCanonical({ types: { Empty }, strict: true })(new Empty()),
  );
  pin("diff", JSON.stringify(diff(before, after)));
}

function pinEntries(pin, { canonical, fingerprint, Instance, Source }, skip) {
  // Minifiers change names and source, so the names are set here, and the source is taken out.
  const named = (value, code) => Object.defineProperty(code, "name", { value });
  const Price = named(
    "Preis€",
    class {
      toJSON() {
        return "***";
      }
    },
  );
  const price = Object.assign(new Price(), {
    cents: 5n,
    at: new (named("Point", class extends Point {}))(),
  });
  Object.defineProperty(price, "hidden", { value: new Set([1]) });
  Object.assign(price, { constructor: Price, self: price, [Symbol.for("a")]: undefined });
  const values = [price, new (named("Empty", class {}))()];
  const types = { Instance, Source };
  pin("canonical Instance", canonical(values, { types }));
  pin("fingerprint Instance", fingerprint(values, { types, keepUndefined: true }));
  if (skip.includes("Source")) return;
  const add = named("add", (a, b) => a + b);
  pin("canonical Source", canonical(add, { types }).replace(JSON.stringify(String(add)), "…"));
}

const KEEPING = { keepOrder: true, keepUndefined: true };

/** Values in which order or `undefined` counts, and which every host can make. */
const KEPT = {
  query: () => [{ org: undefined, name: "Zoë" }, { sort: { z: -1, a: 1 } }, Array(1)],
  "integer keys": () =>
    Object.fromEntries(
      ["b", 4294967295, 4294967294, 2147483648, -1, "01", 10, 9].map((k) => [k, 0]),
    ),
  // Hermes 0.12 gives a match no `groups`.
  match: () => /a(b)?/.exec("a"),
  "undefined in built-ins": () => [
    Object.assign(new Error("bad", { cause: undefined }), { z: undefined, code: 7 }),
    Object.assign(new Map([[2, undefined]]), { z: undefined, a: 1 }),
  ],
};

function pinKept(pin, { canonical, diff }, skip) {
  for (const [name, make] of Object.entries(KEPT)) {
    for (const option of Object.keys(KEEPING)) {
      pin(`${option} ${name}`, canonical(make(), { [option]: true }));
    }
  }
  for (const name of "json keys set map errors web headers classes extras".split(" ")) {
    if (!skip.includes(name))
      pin(`keeping ${name}`, canonical(STRUCTURES[name](), { ...KEEPING, ...LENIENT }));
  }
  const [before, after] = [{ sort: { a: 1, b: 1 } }, { sort: { b: 1, a: 1 }, org: undefined }];
  pin("keeping diff", JSON.stringify(diff(before, after, KEEPING)));
}

function pinPlacement(pin, { Rendezvous }) {
  const keys = [...Object.values(VALUES), ...Array.from({ length: 20 }, (_, i) => `ü:${i}`)];
  for (const [name, choices] of Object.entries({
    equal: ["a", "b", "ç", "d"],
    weighted: { a: 0.5, b: 3, ç: 1, d: 0 },
  })) {
    for (const salt of ["", "sält"]) {
      const rendezvous = new Rendezvous(choices, { salt });
      pin(`pick ${name} '${salt}'`, keys.map((key) => rendezvous.pick(key)).join(""));
      pin(`rank ${name} '${salt}'`, keys.map((key) => rendezvous.rank(key).join("")).join(" "));
    }
  }
}

async function pinChecksums(pin, { Hashery, CRC64NVME, MD5, Multipart, WebCrypto }) {
  const providers = [
    new CRC64NVME(),
    new Multipart(new MD5(), { partSize: 100_000 }),
    new Multipart(new WebCrypto(), { partSize: 65 }),
  ];
  const hashery = new Hashery({ providers });
  for (const { name: algorithm } of providers) {
    for (const [name, text] of Object.entries(TEXTS)) {
      if (name === "long" && algorithm.startsWith("SHA")) continue;
      pin(`digest ${algorithm} ${name}`, await hashery.digest(text, { algorithm }));
    }
    const stream = twice(utf8(TEXTS.long).subarray(0, algorithm.startsWith("SHA") ? 99 : 150_001));
    pin(`digest ${algorithm} stream`, await hashery.digest(stream, { algorithm }));
    const numbers = ["even", "modulo", "jump"].map((mapping) =>
      hashery.toNumber(VALUES.record, { algorithm, mapping, max: 999_999 }),
    );
    pin(`toNumber ${algorithm}`, (await Promise.all(numbers)).join(" "));
  }
}

async function pinHashers(pin, { Hashery, allProviders }) {
  const hashery = new Hashery({ providers: allProviders() });
  for (const algorithm of ["SHA-256", "md5", "crc32", "crc64nvme", "xxh128", "djb2"]) {
    const hashers = [
      await hashery.createHasher({ algorithm }),
      hashery.createHasherSync({ algorithm }),
    ];
    const digests = hashers.flatMap((hasher) => {
      const fork = hasher.update("Zoë \ud83d").copy();
      return [hasher.digest(), hasher.update("\ude42").digest(), fork.update(utf8("!")).digest()];
    });
    pin(`createHasher ${algorithm}`, digests.map((digest) => digest.slice(0, 16)).join(" "));
  }
}

async function pinFiles(pin, { fingerprintAsync }, skip) {
  pin(
    "fingerprintAsync long",
    await fingerprintAsync([new Set([TEXTS.long, 1]), utf8(TEXTS.long)]),
  );
  if (skip.includes("Blob")) return;
  // Not text/plain, to which Bun adds a charset.
  const file = new File(["é"], "zoë.png", { type: "image/png", lastModified: 1 });
  const [a, b] = [new Blob(["a"]), new Blob(["b"])];
  const form = new FormData();
  form.append("title", "Me");
  form.append("photo", file);
  const unnamed = new FormData();
  unnamed.append("data", new Blob(["a"]));
  for (const [name, value] of Object.entries({
    Blob: a,
    File: file,
    "Blobs in a Set and a Map": [
      new Set([a, b]),
      new Map([
        [b, a],
        [a, file],
      ]),
    ],
    "Blob in a FormData": form,
    "Blob with no name in a FormData": unnamed,
    "long Blob": new Blob([utf8(TEXTS.long), new Uint8Array(300_000)]),
  })) {
    pin(`fingerprintAsync ${name}`, await fingerprintAsync(value, { strict: true }));
  }
  const inOrder = [new Set([b, a]), new Set([a, b]), form];
  pin("keeping Blobs", await fingerprintAsync(inOrder, KEEPING));
}

/**
 * The result of every case, given the exports of all four entry points in one object. `skip` names
 * what the host cannot make: "Blob", "Source", or any of STRUCTURES.
 */
export async function outputsOf(library, skip = []) {
  const outputs = {};
  const pin = (name, output) => Object.assign(outputs, { [name]: output });
  await pinAlgorithms(pin, library, skip);
  for (const [name, make] of Object.entries(STRUCTURES)) {
    if (skip.includes(name)) continue;
    const value = make();
    pin(`canonical ${name}`, library.canonical(value, LENIENT));
    pin(`fingerprint ${name}`, library.fingerprint(value, LENIENT));
    pin(`strict ${name}`, verdict(library, value));
  }
  pinOptions(pin, library);
  pinEntries(pin, library, skip);
  pinKept(pin, library, skip);
  pinPlacement(pin, library);
  await pinChecksums(pin, library);
  await pinHashers(pin, library);
  await pinFiles(pin, library, skip);
  return outputs;
}
