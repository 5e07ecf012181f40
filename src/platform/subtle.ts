import { type Chunk, isPlainMemory } from "../util/bytes.js";
import { hexOfWords } from "../util/hex.js";
import { encode } from "../util/utf8.js";
import type { ShaName } from "./types.js";

/** subtle.digest is the fastest, but Chromium blocks the page until it is done. */
export const SUBTLE_LIMIT = 0x100_0000;

/** Insecure pages and React Native have none. */
export const hasSubtle = (): boolean => !!globalThis.crypto?.subtle;

/** Has read the input by the time it returns. */
export async function hashBySubtle(name: ShaName, input: Chunk): Promise<string> {
  const bytes = typeof input === "string" ? encode(input) : input;
  const digest = crypto.subtle.digest(name, isPlainMemory(bytes) ? bytes : new Uint8Array(bytes));
  return hexOfWords(new DataView(await digest));
}
