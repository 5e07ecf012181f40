import { hex32 } from "../../util/hex.js";
import { encode } from "../../util/utf8.js";
import type { CreateAsync, HashAsync } from "../types.js";

export const hashAsync: HashAsync = async (name, input) => {
  // A copy: subtle.digest refuses shared and resizable memory, and the caller may reuse the
  // bytes while the fallback loads.
  const bytes = typeof input === "string" ? encode(input) : new Uint8Array(input);
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) return (await import("./sha.js")).sha.hash(name, bytes);
  const digest = new DataView(await subtle.digest(name, bytes));
  let hex = "";
  for (let at = 0; at < digest.byteLength; at += 4) hex += hex32(digest.getInt32(at));
  return hex;
};

/** Web Crypto cannot hash in pieces, so streams always use the fallback. */
export const createAsync: CreateAsync = async (name) => (await import("./sha.js")).sha.create(name);
