// CRC-32 of long input, loaded on demand.

import { toView } from "../../util/bytes.js";
import { hex32 } from "../../util/hex.js";
import { createCrc } from "../crc/simd.js";
import { IEEE } from "../crc/tables.js";
import { runningHasher } from "../running.js";
import type { CopyableHasher } from "../types.js";

export function createHasher(): CopyableHasher {
  const crc = createCrc(IEEE);
  return runningHasher<number>(0, (value, bytes) => crc(value, toView(bytes), bytes.length), hex32);
}
