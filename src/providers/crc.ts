import { crc32 } from "#platform/crc32";
import { RunningHash32 } from "../contract/hash32.js";
import type { StandardName } from "../contract/provider.js";

const isSubclass = (instance: object): boolean => instance.constructor !== CRC;

/** CRC-32 (IEEE 802.3), as in zlib, gzip and PNG. */
export class CRC extends RunningHash32 {
  /** @internal */
  readonly _outrunsCopy = true;

  get name(): string {
    return "crc32";
  }

  get sameDigestsAs(): StandardName | undefined {
    return isSubclass(this) ? undefined : "crc32";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    return crc32(state, view, length);
  }
}
