// CRC-64/NVME, four bytes a step.

import { toView } from "../../util/bytes.js";

/** A 64-bit register, as its halves. */
export type Register = readonly [low: number, high: number];

/** The polynomial 0xad93d23594c93659, reflected. */
const POLYNOMIAL: Register = [0xac4bc9b5, 0x9a6c9329];

let tables: Int32Array | undefined;

/** Entry `256 * n + byte` is the remainder of that byte followed by n zero bytes, low half first. */
function getTables(): Int32Array {
  if (tables) return tables;
  tables = new Int32Array(2 * 4 * 256);
  for (let i = 0; i < tables.length; i += 2) {
    let [low, high] = i < 512 ? [i / 2, 0] : [tables[i - 512], tables[i - 511]];
    for (let bit = 0; bit < 8; bit++) {
      const mask = -(low & 1);
      low = ((low >>> 1) | (high << 31)) ^ (mask & POLYNOMIAL[0]);
      high = (high >>> 1) ^ (mask & POLYNOMIAL[1]);
    }
    tables[i] = low;
    tables[i + 1] = high;
  }
  return tables;
}

/** Takes the register through the bytes. */
export function updateByTables(register: Register, bytes: Uint8Array): Register {
  const table = getTables();
  const view = toView(bytes);
  let low = register[0] | 0;
  let high = register[1] | 0;
  let i = 0;
  for (; i <= bytes.length - 4; i += 4) {
    const word = low ^ view.getInt32(i, true);
    const a = 2 * (768 + (word & 255));
    const b = 2 * (512 + ((word >>> 8) & 255));
    const c = 2 * (256 + ((word >>> 16) & 255));
    const d = 2 * (word >>> 24);
    low = high ^ table[a] ^ table[b] ^ table[c] ^ table[d];
    high = table[a + 1] ^ table[b + 1] ^ table[c + 1] ^ table[d + 1];
  }
  for (; i < bytes.length; i++) {
    const entry = 2 * ((low ^ bytes[i]) & 255);
    low = ((low >>> 8) | (high << 24)) ^ table[entry];
    high = (high >>> 8) ^ table[entry + 1];
  }
  return [low, high];
}
