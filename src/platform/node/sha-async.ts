import { Buffer } from "node:buffer";
import crypto from "node:crypto";
import { isPlainMemory } from "../../util/bytes.js";
import type { HashAsync } from "../types.js";
import { sha } from "./sha.js";

/** Up to here, hashing in place costs about as much as a trip to the thread pool. */
const MAX_INLINE = 65_536;
/** The most that Node's subtle.digest accepts. */
const MAX_SUBTLE = 0x7fff_ffff;

export const hashAsync: HashAsync = (name, input) => {
  if (input.length <= MAX_INLINE || input.length > MAX_SUBTLE) return sha(name).hash(input);
  const usable = typeof input !== "string" && isPlainMemory(input);
  return crypto.webcrypto.subtle
    .digest(name, usable ? input : Buffer.from(input))
    .then((digest) => Buffer.from(digest).toString("hex"));
};
