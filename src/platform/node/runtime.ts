import zlib from "node:zlib";
import type { NativeCrc32, QuickJson } from "../types.js";

/** Node's bindings take lengths as 32-bit integers, so larger inputs go in parts. */
export const MAX_PART = 0x4000_0000;

export const nativeCrc32: NativeCrc32 = (crc, view, length) => {
  if (!zlib.crc32) return undefined;
  for (let at = 0; at < length; at += MAX_PART) {
    const part = new Uint8Array(view.buffer, view.byteOffset + at, Math.min(MAX_PART, length - at));
    crc = zlib.crc32(part, crc >>> 0);
  }
  return crc | 0;
};

/**
 * Entering JSON.stringify takes V8 longer than checking and quoting a short key. Past 10
 * characters the concatenation is a rope, and flattening that costs all that was gained.
 */
export const quickJson: QuickJson = (data) => {
  if (typeof data !== "string" || data.length > 10) return undefined;
  for (let i = 0; i < data.length; i++) {
    const unit = data.charCodeAt(i);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || unit >= 0xd800) return undefined;
  }
  return `"${data}"`;
};
