import crypto from "node:crypto";
import { md5 as portable } from "../portable/md5.js";
import type { FixedAlgorithm } from "../types.js";
import { opensslHash } from "./openssl.js";

export const md5: FixedAlgorithm = () => {
  try {
    crypto.createHash("md5");
    return opensslHash("md5");
  } catch {
    // OpenSSL forbids MD5 in FIPS mode.
    return portable();
  }
};
