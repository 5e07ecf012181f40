// Stands in for ./digest.ts in dist/browser/index.js, so only pages that stream fetch that code.

import type * as eager from "./digest.js";

export const digestHeld: typeof eager.digestHeld = async (...args) =>
  (await import("./digest.js")).digestHeld(...args);

export const openRelay: typeof eager.openRelay = async (...args) =>
  (await import("./digest.js")).openRelay(...args);
