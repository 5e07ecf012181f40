export { canonical, createCanonical, isEqual } from "./structure/canonical.js";
export { type Difference, diff } from "./structure/diff.js";
export {
  createFingerprint,
  type FingerprintOptions,
  fingerprint,
} from "./structure/fingerprint.js";
export type { TypeEntry, Types } from "./structure/named.js";
export type { CanonicalOptions } from "./structure/options.js";
export type { Replacer } from "./structure/walk.js";
export type { Encoding } from "./util/encodings.js";
