import type { Accelerator } from "../types.js";
import { hashBySubtle, subtleLimit } from "./subtle.js";

export const accelerator: Accelerator | undefined = {
  subtleLimit,
  hashBySubtle,

  async load(name) {
    try {
      if (name === "crc32") return (await import("./crc32.js")).createHasher();
      return await (await import("./hash-wasm.js")).createHasher(name);
    } catch {
      // No WebAssembly, a policy against compiling, or a file that is not served.
      return undefined;
    }
  },
};
