// Independent implementations of every algorithm. Each takes bytes and returns hex.
import { createHash, createHmac } from "node:crypto";
import zlib from "node:zlib";
import fnv1a from "@sindresorhus/fnv1a";
import cyrb53 from "cyrb53";
import { createCRC32, createCRC64, createXXHash3, createXXHash128 } from "hash-wasm";
import murmurHash3 from "murmurhash3js-revisited";

export const hex = (value, digits = 8) => value.toString(16).padStart(digits, "0");

const sha = (name) => (bytes) => createHash(name).update(bytes).digest("hex");
const text = (bytes) => Buffer.from(bytes).toString();

export async function xxhOracle(wide, seed = 0n) {
  const create = wide ? createXXHash128 : createXXHash3;
  const hasher = await create(Number(seed & 0xffff_ffffn), Number(seed >> 32n));
  return (bytes) => hasher.init().update(bytes).digest();
}

export const murmur32 = (bytes, seed = 0) => murmurHash3.x86.hash32(bytes, seed);

/** MurmurHash3 of no bytes is its finalizer applied to the seed. */
export const fmix32 = (value) => murmur32(new Uint8Array(0), value >>> 0);

/** The sum in the documentation of java.lang.String. */
function hashCode(string) {
  let sum = 0n;
  for (let i = 0; i < string.length; i++) {
    sum = BigInt.asUintN(32, sum * 31n + BigInt(string.charCodeAt(i)));
  }
  return sum;
}

/** As the FNV specification gives it. test/libraries checks this and djb2 against hashery 4. */
const fnv1Step = (hash, byte) => BigInt.asUintN(32, hash * 16777619n) ^ BigInt(byte);

/** The C of Jenkins's article, with its 32-bit unsigned arithmetic spelled out. */
function oneAtATime(bytes) {
  const u32 = (value) => BigInt.asUintN(32, value);
  let hash = 0n;
  for (const byte of bytes) {
    hash = u32(hash + BigInt(byte));
    hash = u32(hash + (hash << 10n));
    hash ^= hash >> 6n;
  }
  hash = u32(hash + (hash << 3n));
  hash ^= hash >> 11n;
  return u32(hash + (hash << 15n));
}

const nvme = await createCRC64("9a6c9329ac4bc9b5");
const castagnoli = await createCRC32(0x82f63b78);

/** The key of the second test case in RFC 2202 and RFC 4231. */
export const HMAC_KEY = "Jefe";

const hmac = (name) => (bytes) => createHmac(name, HMAC_KEY).update(bytes).digest("hex");

export const oracles = {
  ...Object.fromEntries([1, 256, 384, 512].map((n) => [`HMAC-SHA-${n}`, hmac(`sha${n}`)])),
  md5: sha("md5"),
  crc32c: (bytes) => castagnoli.init().update(bytes).digest(),
  crc64nvme: (bytes) => nvme.init().update(bytes).digest(),
  jenkins: (bytes) => hex(oneAtATime(bytes)),
  "SHA-1": sha("sha1"),
  "SHA-256": sha("sha256"),
  "SHA-384": sha("sha384"),
  "SHA-512": sha("sha512"),
  crc32: (bytes) => hex(zlib.crc32(bytes)),
  djb2: (bytes) => hex(bytes.reduce((hash, byte) => (hash * 33 + byte) % 2 ** 32, 5381)),
  fnv1: (bytes) => hex(bytes.reduce(fnv1Step, 2166136261n)),
  fnv1a: (bytes) => hex(fnv1a(bytes, { size: 32 })),
  murmur: (bytes, seed) => hex(murmur32(bytes, seed)),
  cyrb53: (bytes, seed) => hex(cyrb53(text(bytes), seed), 14),
  hashcode: (bytes) => hex(hashCode(text(bytes))),
  xxh3: await xxhOracle(false),
  xxh128: await xxhOracle(true),
};

/** The oracle's digest of the UTF-8 bytes of a string. It takes bytes too. */
export const ofText = (algorithm, string) => oracles[algorithm](Buffer.from(string));

/** The oracle's digest of a value's JSON. */
export const ofJson = (algorithm, value) => ofText(algorithm, JSON.stringify(value));

/** The hash of the joined binary digests of each part. */
export function ofParts(algorithm, partSize, bytes) {
  let joined = "";
  for (let at = 0; at < bytes.length; at += partSize) {
    joined += oracles[algorithm](bytes.subarray(at, at + partSize));
  }
  return oracles[algorithm](Buffer.from(joined, "hex"));
}

/** The steps of Rendezvous in docs/placement.md, on another MurmurHash3. */
export function rankByTheBook(weights, salt, key) {
  const hash = (value, seed) => murmur32(Buffer.from(JSON.stringify(value)), seed);
  const scoreOf = (name) => {
    const draw = fmix32(fmix32(hash(key, 0) ^ hash([salt, name], 1)) + hash([salt, name], 2));
    return weights[name] / -Math.log((draw + 0.5) / 2 ** 32);
  };
  const names = Object.keys(weights).filter((name) => weights[name] > 0);
  return names.sort().sort((a, b) => scoreOf(b) - scoreOf(a));
}
