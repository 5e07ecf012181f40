// A reflected 32-bit CRC of any polynomial, eight bytes a step.

/** The reflected polynomials of IEEE 802.3 and of Castagnoli. */
export const IEEE = 0xedb88320;
export const CASTAGNOLI = 0x82f63b78;

/** Entry `256 * n + byte` is the remainder of that byte followed by n zero bytes. */
export function buildTables(polynomial: number): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < table.length; i++) {
    let crc = i < 256 ? i : table[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & polynomial);
    table[i] = crc;
  }
  return table;
}

/** Continues from `state`, the CRC of what came before. */
export function crcByTables(
  table: Int32Array,
  state: number,
  view: DataView,
  length: number,
): number {
  let crc = ~state;
  let i = 0;
  for (; i <= length - 8; i += 8) {
    const first = crc ^ view.getInt32(i, true);
    const second = view.getInt32(i + 4, true);
    crc =
      table[1792 + (first & 255)] ^
      table[1536 + ((first >>> 8) & 255)] ^
      table[1280 + ((first >>> 16) & 255)] ^
      table[1024 + (first >>> 24)] ^
      table[768 + (second & 255)] ^
      table[512 + ((second >>> 8) & 255)] ^
      table[256 + ((second >>> 16) & 255)] ^
      table[second >>> 24];
  }
  for (; i < length; i++) crc = (crc >>> 8) ^ table[(crc ^ view.getUint8(i)) & 255];
  return ~crc;
}

let ieee: Int32Array | undefined;

export function crc32ByTables(state: number, view: DataView, length: number): number {
  ieee ??= buildTables(IEEE);
  return crcByTables(ieee, state, view, length);
}
