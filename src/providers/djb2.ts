import { RunningHash32 } from "../contract/hash32.js";

/** Bernstein's djb2: `hash = hash * 33 + byte`, from 5381. */
export class DJB2 extends RunningHash32 {
  get name(): string {
    return "djb2";
  }

  protected _hash(view: DataView, length: number, state = 5381): number {
    let hash = state | 0;
    let i = 0;
    // Four bytes a step, so that only one multiplication (by 33⁴) waits for the step before.
    for (; i <= length - 4; i += 4) {
      const word = view.getInt32(i, true);
      // b0·33 + b1 in the low half, b2·33 + b3 in the high half.
      const pairs = (Math.imul(word & 0x00ff00ff, 33) + ((word >>> 8) & 0x00ff00ff)) | 0;
      const sum = (Math.imul(pairs & 0xffff, 1089) + (pairs >>> 16)) | 0;
      hash = (Math.imul(hash, 1185921) + sum) | 0;
    }
    for (; i < length; i++) hash = (Math.imul(hash, 33) + view.getUint8(i)) | 0;
    return hash;
  }
}
