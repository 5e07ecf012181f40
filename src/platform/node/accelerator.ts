import type { Accelerator } from "../types.js";

/** node:crypto and node:zlib hash chunks at full speed. */
export const accelerator: Accelerator | undefined = undefined;
