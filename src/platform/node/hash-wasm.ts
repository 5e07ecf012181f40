// node:crypto is faster than WebAssembly.

import type { Sha2Name, WasmHasher } from "../types.js";

export const wasmMd5: WasmHasher | undefined = undefined;
export const wasmSha2: WasmHasher<Sha2Name> | undefined = undefined;
