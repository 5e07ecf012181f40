import { hasSubtle } from "../subtle.js";
import type { OneCallLimit, SetImmediate } from "../types.js";

export const setImmediate: SetImmediate | undefined = undefined;

/** subtle.digest is the fastest, but Chromium blocks the page until it is done. */
export const oneCallLimit: OneCallLimit = (name) =>
  name !== "md5" && hasSubtle() ? 0x100_0000 : 0x4_0000;
