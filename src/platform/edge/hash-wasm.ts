// Cloudflare Workers, Next's edge runtime and React Native cannot compile WebAssembly at run time.
// In all but this file and ./crc32.ts they use ../portable.

import type { Sha2Name, WasmHasher } from "../types.js";

export const wasmMd5: WasmHasher | undefined = undefined;
export const wasmSha2: WasmHasher<Sha2Name> | undefined = undefined;
