import type { NativeCrc32, SetImmediate } from "../types.js";

export const nativeCrc32: NativeCrc32 | undefined = undefined;

export const setImmediate: SetImmediate | undefined = undefined;
