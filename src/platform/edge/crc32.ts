import { buildTables, crcByTables, IEEE } from "../crc/tables.js";
import type { Crc } from "../types.js";

let table: Int32Array | undefined;

export const crc32: Crc = (state, view, length) => {
  table ??= buildTables(IEEE);
  return crcByTables(table, state, view, length);
};
