import { hexOfWords } from "../../util/hex.js";
import { encode } from "../../util/utf8.js";
import type { CreateAsync, HashAsync } from "../types.js";

export const IN_PLACE: boolean = false;

export const hashAsync: HashAsync = async (name, input) => {
  // A copy: subtle.digest refuses shared and resizable memory, and the caller may reuse the
  // bytes while the fallback loads.
  const bytes = typeof input === "string" ? encode(input) : new Uint8Array(input);
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) return (await import("./sha.js")).sha(name).hash(bytes);
  return hexOfWords(new DataView(await subtle.digest(name, bytes)));
};

/** Web Crypto cannot hash in pieces. */
export const createAsync: CreateAsync = async (name) =>
  (await import("./sha.js")).sha(name).create();
