// A CRC of long input by the "Chorba" method. The polynomial has a multiple with only six terms,
// and that stays a multiple when x is replaced by x^128. So a 16-byte word can be cancelled by
// xoring it into five later words, with no table, until only the last `degree` words are left.

import { toView } from "../../util/bytes.js";
import { instantiate } from "../wasm.js";
import { BINARY } from "./binary.js";
import { buildTables, CASTAGNOLI, crcByTables } from "./tables.js";

/** Continues from `state`, the CRC of what came before. */
export type Crc = (state: number, view: DataView, length: number) => number;

interface Kernel {
  fold(start: number, end: number, ahead: number, ...distances: number[]): void;
}

const WORD = 16;
/** Shorter input is mostly the words that are left for the tables. */
const MIN_FOLDED = 8192;

// The module's memory: the latest folded words, a window of input, then the words that are left.
const WINDOW = 4096;
const WINDOW_SIZE = 32_768;
const REST = WINDOW + WINDOW_SIZE;

const tables: Record<number, Int32Array> = {};

/** Null if it cannot be compiled here. */
let engine: [Kernel, Uint8Array] | null | undefined;

/** A CRC that uses WebAssembly SIMD for long input where it can, and tables elsewhere. */
export function createCrc(polynomial: number, wasm = true): Crc {
  tables[polynomial] ??= buildTables(polynomial);
  const table = tables[polynomial];
  const [degree, ...lower] =
    polynomial === CASTAGNOLI ? [209, 144, 54, 39, 14, 0] : [203, 186, 123, 85, 79, 0];
  const distances = lower.map((exponent) => WORD * (degree - exponent));
  const reach = WORD * degree;

  return (state, view, length) => {
    if (length < MIN_FOLDED || !wasm) return crcByTables(table, state, view, length);
    if (engine === undefined) engine = instantiate<Kernel>(BINARY) ?? null;
    if (!engine) return crcByTables(table, state, view, length);
    const [kernel, memory] = engine;
    const bytes = new Uint8Array(view.buffer, view.byteOffset, length);
    const folded = length - reach - (length % WORD);
    memory.fill(0, WINDOW - reach, WINDOW);
    for (let at = 0; at < folded; at += WINDOW_SIZE) {
      const end = WINDOW + Math.min(WINDOW_SIZE, folded - at);
      memory.set(bytes.subarray(at, at + end - WINDOW), WINDOW);
      // The state goes into the first four bytes, so the tables below start from nothing.
      for (let i = 0; at === 0 && i < 4; i++) memory[WINDOW + i] ^= ~state >>> (8 * i);
      kernel.fold(WINDOW, end, 0, ...distances);
      memory.copyWithin(WINDOW - reach, end - reach, end);
    }
    // The words that are left get what was folded before them, and nothing from each other.
    memory.fill(0, WINDOW, WINDOW + reach).set(bytes.subarray(folded), REST);
    kernel.fold(WINDOW, WINDOW + reach, WINDOW_SIZE, ...distances);
    return crcByTables(table, ~0, toView(memory.subarray(REST)), length - folded);
  };
}
