import { crc32 } from "#platform/crc32";
import { RunningHash32 } from "../contract/hash32.js";

/** CRC-32 (IEEE 802.3), as in zlib, gzip and PNG. */
export class CRC extends RunningHash32 {
  /** @internal */
  override _outrunsCopy = true;

  get name(): string {
    return "crc32";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    return crc32(state, view, length);
  }
}
