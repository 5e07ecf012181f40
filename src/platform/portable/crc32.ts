import { createCrc } from "../crc/simd.js";
import { IEEE } from "../crc/tables.js";
import type { Crc } from "../types.js";

let made: Crc | undefined;

export const crc32: Crc = (state, view, length) => {
  made ??= createCrc(IEEE);
  return made(state, view, length);
};
