import type { Accelerator } from "../types.js";
import { hashBySubtle, maxOneShot } from "./subtle.js";

export const accelerator: Accelerator | undefined = {
  maxOneShot,
  oneShot: hashBySubtle,

  async load(name) {
    try {
      if (name === "crc32") return (await import("./crc32.js")).createState();
      return await (await import("./hash-wasm.js")).createState(name);
    } catch {
      // No WebAssembly, a policy against compiling, or a file that is not served.
      return undefined;
    }
  },
};
