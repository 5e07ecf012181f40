// Stands in for ./digest.ts in dist/browser/index.js, so only pages that stream fetch that code.

import type * as eager from "./digest.js";

export const digestInput: typeof eager.digestInput = async (...args) =>
  (await import("./digest.js")).digestInput(...args);

export const startJob: typeof eager.startJob = async (task) =>
  (await import("./digest.js")).startJob(task);
