// A CRC of long input by the "Chorba" method. The polynomial has a multiple with only a few terms,
// and that stays a multiple when x is replaced by x^128. So a 16-byte word can be cancelled by
// xoring it into a few later words, with no table, until only the last `degree` words are left.

import { toView } from "../../util/bytes.js";
import type { Crc } from "../types.js";
import { instantiate } from "../wasm.js";
import { BINARY } from "./binary.js";
import { buildTables, CASTAGNOLI, crcByTables, IEEE } from "./tables.js";

/** A multiple of a polynomial: its degree, and the loop of wasm/crc.ts with its other terms. */
export interface Multiple {
  degree: number;
  loop: "fold" | "foldNvme";
  distances: number[];
}

type Kernel = Record<Multiple["loop"], (...numbers: number[]) => void>;

const WORD = 16;
/** Shorter input is mostly the words that are left for the tables. */
const MIN_FOLDED = 8192;

// The module's memory: the latest folded words, a window of input, then the words that are left.
const WINDOW = 4096;
const WINDOW_SIZE = 32_768;
const REST = WINDOW + WINDOW_SIZE;

/** For each 32-bit polynomial that can be folded, the exponents of its multiple. */
const EXPONENTS = {
  [IEEE]: [203, 186, 123, 85, 79, 0],
  [CASTAGNOLI]: [209, 144, 54, 39, 14, 0],
};

const tables: Record<number, Int32Array> = {};

/** Null if it cannot be compiled here. */
let engine: [Kernel, Uint8Array] | null | undefined;

/**
 * A few kilobytes that take a register of zeros to where `bytes` take `register`, whose 32-bit
 * words come low first. They are valid until the next call. Undefined if the input is short, or
 * WebAssembly SIMD cannot run.
 */
export function fold(
  bytes: Uint8Array,
  register: readonly number[],
  { degree, loop, distances }: Multiple,
): Uint8Array | undefined {
  const { length } = bytes;
  if (length < MIN_FOLDED) return undefined;
  if (engine === undefined) engine = instantiate<Kernel>(BINARY) ?? null;
  if (!engine) return undefined;
  const [kernel, memory] = engine;
  const reach = WORD * degree;
  const folded = length - reach - (length % WORD);
  memory.fill(0, WINDOW - reach, WINDOW);
  for (let at = 0; at < folded; at += WINDOW_SIZE) {
    const end = WINDOW + Math.min(WINDOW_SIZE, folded - at);
    memory.set(bytes.subarray(at, at + end - WINDOW), WINDOW);
    // The register goes into the first bytes.
    for (let i = 0; at === 0 && i < 4 * register.length; i++) {
      memory[WINDOW + i] ^= register[i >> 2] >>> (8 * (i & 3));
    }
    kernel[loop](WINDOW, end, 0, ...distances);
    memory.copyWithin(WINDOW - reach, end - reach, end);
  }
  // The words that are left get what was folded before them, and nothing from each other.
  memory.fill(0, WINDOW, WINDOW + reach).set(bytes.subarray(folded), REST);
  kernel[loop](WINDOW, WINDOW + reach, WINDOW_SIZE, ...distances);
  return memory.subarray(REST, REST + length - folded);
}

/** A 32-bit CRC that uses WebAssembly SIMD for long input where it can, and tables elsewhere. */
export function createCrc(polynomial: keyof typeof EXPONENTS, wasm = true): Crc {
  tables[polynomial] ??= buildTables(polynomial);
  const table = tables[polynomial];
  const [degree, ...lower] = EXPONENTS[polynomial];
  const distances = lower.map((exponent) => WORD * (degree - exponent));
  const multiple: Multiple = { degree, loop: "fold", distances };

  return (state, view, length) => {
    const rest =
      wasm &&
      length >= MIN_FOLDED &&
      fold(new Uint8Array(view.buffer, view.byteOffset, length), [~state], multiple);
    return rest
      ? crcByTables(table, ~0, toView(rest), rest.length)
      : crcByTables(table, state, view, length);
  };
}
