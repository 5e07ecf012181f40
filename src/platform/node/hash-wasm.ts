// node:crypto is faster than WebAssembly.
export { loadWasmMd5, loadWasmSha2 } from "../edge/hash-wasm.js";
