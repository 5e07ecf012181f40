export { canonical, createCanonical } from "./structure/canonical.js";
export { type FingerprintOptions, fingerprint } from "./structure/fingerprint.js";
export type { CanonicalOptions, Replacer } from "./structure/options.js";
