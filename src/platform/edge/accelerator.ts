// Cloudflare Workers, Next's edge runtime and React Native cannot compile WebAssembly at run time.
// In all else they use ../portable.

import { hashBySubtle, subtleLimit } from "../portable/subtle.js";
import type { Accelerator } from "../types.js";

export const accelerator: Accelerator | undefined = {
  subtleLimit,
  hashBySubtle,
  load: async () => undefined,
};
