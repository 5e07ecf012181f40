import zlib from "node:zlib";
import { crc32ByTables } from "../crc/tables.js";
import type { Crc } from "../types.js";
import { MAX_PART } from "./runtime.js";

/** Below this many bytes the tables are faster than a call into native code. */
const MIN_NATIVE = 256;

export const crc32: Crc = (crc, view, length) => {
  if (length < MIN_NATIVE || !zlib.crc32) return crc32ByTables(crc, view, length);
  for (let at = 0; at < length; at += MAX_PART) {
    const part = new Uint8Array(view.buffer, view.byteOffset + at, Math.min(MAX_PART, length - at));
    crc = zlib.crc32(part, crc >>> 0);
  }
  return crc | 0;
};
