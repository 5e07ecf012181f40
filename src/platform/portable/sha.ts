import { sha1 } from "@noble/hashes/legacy.js";
import { _SHA256, sha256 as noble256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { fromNoble } from "../noble.js";
import type { Algorithm, FixedAlgorithm, Sha, ShaName } from "../types.js";

export const NOBLE = { "SHA-1": sha1, "SHA-256": noble256, "SHA-384": sha384, "SHA-512": sha512 };

const made: Partial<Record<ShaName, Algorithm>> = {};

export const sha: Sha = (name) => {
  made[name] ??= fromNoble(NOBLE[name].create() as ReturnType<typeof noble256.create>);
  return made[name];
};

/** Apart from `sha`, so that a bundle of `fingerprint` has no other hash, nor noble's wrappers. */
export const sha256: FixedAlgorithm = () => {
  made["SHA-256"] ??= fromNoble(new _SHA256());
  return made["SHA-256"];
};
