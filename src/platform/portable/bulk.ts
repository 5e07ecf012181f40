import { isPlainMemory } from "../../util/bytes.js";
import { hexOfWords } from "../../util/hex.js";
import type { Bulk } from "../types.js";

/** subtle.digest is the fastest, but Chromium blocks the page until it is done. */
const MAX_SUBTLE = 0x100_0000;

export const bulk: Bulk | undefined = {
  maxWhole: (name) => (name.startsWith("SHA") && globalThis.crypto?.subtle ? MAX_SUBTLE : 0),

  async hashWhole(name, bytes) {
    const usable = isPlainMemory(bytes) ? bytes : new Uint8Array(bytes);
    return hexOfWords(new DataView(await crypto.subtle.digest(name, usable)));
  },

  async create(name) {
    try {
      if (name === "crc32") return (await import("./crc32.js")).createState();
      return await (await import("./hash-wasm.js")).createState(name);
    } catch {
      // No WebAssembly, a policy against compiling, or a file that is not served.
      return undefined;
    }
  },
};
