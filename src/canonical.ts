export { canonical, createCanonical, isEqual } from "./structure/api/canonical.js";
export { createFingerprint, fingerprint } from "./structure/api/fingerprint.js";
export {
  type FingerprintAsyncOptions,
  fingerprintAsync,
} from "./structure/api/fingerprint-async.js";
export type { CanonicalOptions, FingerprintOptions } from "./structure/api/options.js";
export { type Difference, type DiffOptions, diff } from "./structure/diff/diff.js";
export { Instance, Source } from "./structure/forms/entries.js";
export type { TypeEntry, Types } from "./structure/forms/named.js";
export type { Replacer } from "./structure/walk/walk.js";
export type { Encoding } from "./util/encodings.js";
