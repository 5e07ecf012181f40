// Cloudflare Workers, Next's edge runtime and React Native cannot compile WebAssembly at run time.
// In all but this file and ./crc32.ts they use ../portable.

import type { LoadWasmMd5, LoadWasmSha2 } from "../types.js";

export const loadWasmMd5: LoadWasmMd5 | undefined = undefined;
export const loadWasmSha2: LoadWasmSha2 | undefined = undefined;
