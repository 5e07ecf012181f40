import { RunningHash32 } from "../contract/hash32.js";
import { createCrc } from "../platform/crc/simd.js";
import { CASTAGNOLI } from "../platform/crc/tables.js";
import type { Crc } from "../platform/types.js";
import { checkBoolean } from "../util/check.js";
import { checkUsage, type Usage } from "../util/usage.js";

export type CRC32COptions = {
  /** False never tries WebAssembly, so a strict CSP has nothing to report. Default: true. */
  wasm?: boolean;
};

const USAGE: Usage = { arity: 0, options: ["wasm"] };

const isSubclass = (instance: object): boolean => instance.constructor !== CRC32C;

/** CRC-32C (Castagnoli), the checksum of Amazon S3, Google Cloud Storage and iSCSI. */
export class CRC32C extends RunningHash32 {
  /** @internal */
  readonly _outrunsCopy: boolean;
  private readonly _crc: Crc;

  constructor(options?: CRC32COptions) {
    super();
    if (!isSubclass(this)) checkUsage("new CRC32C", arguments, USAGE);
    const wasm = checkBoolean("wasm", options?.wasm ?? true);
    this._crc = createCrc(CASTAGNOLI, wasm);
    this._outrunsCopy = wasm;
  }

  get name(): string {
    return "crc32c";
  }

  protected _hash(view: DataView, length: number, state = 0): number {
    return this._crc(state, view, length);
  }
}
