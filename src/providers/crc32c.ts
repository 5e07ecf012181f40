import { mayUseWasm, type WasmOptions } from "../contract/base.js";
import { RunningHash32 } from "../contract/hash32.js";
import { createCrc } from "../platform/crc/simd.js";
import { CASTAGNOLI } from "../platform/crc/tables.js";
import type { Crc } from "../platform/types.js";
import { checkUsage, type Usage } from "../util/usage.js";

export type CRC32COptions = WasmOptions;

const USAGE: Usage = { arity: 0, options: ["wasm"] };

const isSubclass = (instance: object): boolean => instance.constructor !== CRC32C;

/** CRC-32C (Castagnoli), the checksum of Amazon S3, Google Cloud Storage and iSCSI. */
export class CRC32C extends RunningHash32 {
  private readonly _crc: Crc;

  constructor(options?: CRC32COptions) {
    super();
    if (!isSubclass(this)) checkUsage("new CRC32C", arguments, USAGE);
    const wasm = mayUseWasm(options);
    this._outrunsCopy = wasm;
    this._crc = createCrc(CASTAGNOLI, wasm);
  }

  get name(): string {
    return "crc32c";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    return this._crc(state, view, length);
  }
}
