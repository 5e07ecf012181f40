// noble's classes, not its functions: those are larger, and making them fails at import if the
// global Uint8Array is a subclass.
import { _SHA1 } from "@noble/hashes/legacy.js";
import { _SHA256, _SHA384, _SHA512 } from "@noble/hashes/sha2.js";
import { fromNoble } from "../noble.js";
import type { Algorithm, FixedAlgorithm, Sha, ShaName } from "../types.js";

const CLASSES = { "SHA-1": _SHA1, "SHA-256": _SHA256, "SHA-384": _SHA384, "SHA-512": _SHA512 };

/** A state that has had no input. All four have the same methods. */
export const startSha = (name: ShaName): _SHA256 => new CLASSES[name]() as _SHA256;

const made: Partial<Record<ShaName, Algorithm>> = {};

export const sha: Sha = (name) => {
  made[name] ??= fromNoble(startSha(name));
  return made[name];
};

/** Apart from `sha`, so that a bundle of `fingerprint` has no other hash. */
export const sha256: FixedAlgorithm = () => {
  made["SHA-256"] ??= fromNoble(new _SHA256());
  return made["SHA-256"];
};
