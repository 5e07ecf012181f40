import type { Bulk } from "../types.js";

/** node:crypto and node:zlib hash in pieces at full speed. */
export const bulk: Bulk | undefined = undefined;
