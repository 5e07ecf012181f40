import { instantiate } from "../../platform/wasm.js";
import { toView } from "../../util/bytes.js";
import { BINARY } from "./binary.js";
import { getTables, type Register, updateByTables } from "./tables.js";

interface Kernel {
  update(state: number, start: number, end: number): void;
}

// The module's memory: the tables, the register, then a window of input.
const REGISTER = 32_768;
const WINDOW = REGISTER + 16;
const WINDOW_SIZE = 16_384;
const STEP = 16;

/** Shorter input is not worth compiling a module for. */
const MIN_LENGTH = 512;

/** Null if it cannot be compiled here. */
let engine: { kernel: Kernel; memory: Uint8Array; view: DataView } | null | undefined;

function compile(): typeof engine {
  const made = instantiate<Kernel>(BINARY);
  if (!made) return null;
  const [kernel, memory] = made;
  const view = toView(memory);
  for (const [i, word] of getTables().entries()) view.setInt32(4 * i, word, true);
  return { kernel, memory, view };
}

/** Takes the register through the bytes, in WebAssembly where that can run. */
export function updateByWasm(register: Register, bytes: Uint8Array): Register {
  if (bytes.length < MIN_LENGTH) return updateByTables(register, bytes);
  if (engine === undefined) engine = compile();
  if (!engine) return updateByTables(register, bytes);
  const { kernel, memory, view } = engine;
  view.setInt32(REGISTER, register[0], true);
  view.setInt32(REGISTER + 4, register[1], true);
  const end = bytes.length - (bytes.length % STEP);
  for (let at = 0; at < end; at += WINDOW_SIZE) {
    const length = Math.min(WINDOW_SIZE, end - at);
    memory.set(bytes.subarray(at, at + length), WINDOW);
    kernel.update(REGISTER, WINDOW, WINDOW + length);
  }
  const next: Register = [view.getInt32(REGISTER, true), view.getInt32(REGISTER + 4, true)];
  return updateByTables(next, bytes.subarray(end));
}
