// The functions of hashwright/canonical with `strict: false`, for the texts that only it writes.
import * as library from "hashwright/canonical";

const lenient =
  (name, arity) =>
  (...args) =>
    library[name](...args.slice(0, arity), { strict: false, ...args[arity] });

export const canonical = lenient("canonical", 1);
export const fingerprint = lenient("fingerprint", 1);
export const fingerprintAsync = lenient("fingerprintAsync", 1);
export const createCanonical = lenient("createCanonical", 0);
export const createFingerprint = lenient("createFingerprint", 0);
export const isEqual = lenient("isEqual", 2);
export const diff = lenient("diff", 2);
