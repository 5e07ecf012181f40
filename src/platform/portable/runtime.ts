import type { NativeCrc32 } from "../types.js";

export const nativeCrc32: NativeCrc32 | undefined = undefined;
