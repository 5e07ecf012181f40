// CRC-32 of long input. `digest` loads it on demand.

import { toView } from "../../util/bytes.js";
import { hex32 } from "../../util/hex.js";
import { createCrc } from "../crc/simd.js";
import { IEEE } from "../crc/tables.js";
import type { State } from "../types.js";

export function createState(): State {
  const crc = createCrc(IEEE);
  let state = 0;
  return {
    update(bytes) {
      state = crc(state, toView(bytes), bytes.length);
    },
    digest: () => hex32(state),
  };
}
