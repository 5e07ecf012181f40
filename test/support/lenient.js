// The functions of hashwright/canonical with `strict: false`, for the texts that only it writes.
import * as library from "hashwright/canonical";

const lenient =
  (call, arity) =>
  (...args) =>
    call(...args.slice(0, arity), { strict: false, ...args[arity] });

export const canonical = lenient(library.canonical, 1);
export const fingerprint = lenient(library.fingerprint, 1);
export const fingerprintAsync = lenient(library.fingerprintAsync, 1);
export const createCanonical = lenient(library.createCanonical, 0);
export const createFingerprint = lenient(library.createFingerprint, 0);
export const isEqual = lenient(library.isEqual, 2);
export const diff = lenient(library.diff, 2);
