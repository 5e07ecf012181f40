import timers from "node:timers";
import zlib from "node:zlib";
import type { NativeCrc32, SetImmediate } from "../types.js";

export const setImmediate: SetImmediate | undefined = timers.setImmediate;

/** Node's bindings take lengths as 32-bit integers, so larger inputs go in parts. */
export const MAX_PART = 0x4000_0000;

/** Below this many bytes the tables are faster than a call into native code. */
const MIN_NATIVE = 256;

export const nativeCrc32: NativeCrc32 | undefined = (crc, view, length) => {
  if (length < MIN_NATIVE || !zlib.crc32) return undefined;
  for (let at = 0; at < length; at += MAX_PART) {
    const part = new Uint8Array(view.buffer, view.byteOffset + at, Math.min(MAX_PART, length - at));
    crc = zlib.crc32(part, crc >>> 0);
  }
  return crc | 0;
};
