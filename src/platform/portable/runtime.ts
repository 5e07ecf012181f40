import { hasSubtle, SUBTLE_LIMIT } from "../subtle.js";
import type { OneCallLimit, SetImmediate } from "../types.js";

export const setImmediate: SetImmediate | undefined = undefined;

export const oneCallLimit: OneCallLimit = (name) =>
  name !== "md5" && hasSubtle() ? SUBTLE_LIMIT : 0x4_0000;
