import { sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { encode } from "../../util/utf8.js";
import type { Sha } from "../types.js";

const HASHES = { "SHA-1": sha1, "SHA-256": sha256, "SHA-384": sha384, "SHA-512": sha512 };

export const sha: Sha = {
  hash(name, input) {
    return bytesToHex(HASHES[name](typeof input === "string" ? encode(input) : input));
  },

  create(name) {
    const hash = HASHES[name].create();
    return { update: (bytes) => void hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
  },
};
