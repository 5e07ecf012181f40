import { nativeCrc32 } from "#platform/runtime";
import { RunningHash32 } from "../contract/hash32.js";

/** Below this many bytes the tables are faster than a call into native code. */
const MIN_NATIVE = 256;

let tables: Int32Array | undefined;

/** Entry `256 * n + byte` is the remainder of that byte followed by n zero bytes. */
function buildTables(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < table.length; i++) {
    let crc = i < 256 ? i : table[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
    table[i] = crc;
  }
  return table;
}

function slicedCrc32(state: number, view: DataView, length: number): number {
  tables ??= buildTables();
  const table = tables;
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

/** CRC-32 (IEEE 802.3), as in zlib, gzip and PNG. */
export class CRC extends RunningHash32 {
  get name(): string {
    return "crc32";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    const native = length < MIN_NATIVE ? undefined : nativeCrc32(state, view, length);
    return native ?? slicedCrc32(state, view, length);
  }
}
