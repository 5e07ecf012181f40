import { nativeCrc32 } from "#platform/runtime";
import { RunningHash32 } from "../contract/hash32.js";
import type { StandardName } from "../contract/provider.js";
import { buildTables, crcByTables, IEEE } from "../platform/crc/tables.js";

let table: Int32Array | undefined;

const isSubclass = (instance: object): boolean => instance.constructor !== CRC;

/** CRC-32 (IEEE 802.3), as in zlib, gzip and PNG. */
export class CRC extends RunningHash32 {
  get name(): string {
    return "crc32";
  }

  get sameDigestsAs(): StandardName | undefined {
    return isSubclass(this) ? undefined : "crc32";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    table ??= buildTables(IEEE);
    return nativeCrc32?.(state, view, length) ?? crcByTables(table, state, view, length);
  }
}
