import { FastProvider, mayUseWasm, type WasmOptions } from "../contract/base.js";
import { fold, type Multiple } from "../platform/crc/simd.js";
import { type Register, updateByTables } from "../platform/crc/tables64.js";
import { runningHasher } from "../platform/running.js";
import type { CopyableHasher } from "../platform/types.js";
import { hex32 } from "../util/hex.js";
import { checkUsage, type Usage } from "../util/usage.js";
import { borrowUtf8 } from "../util/utf8.js";

export type CRC64NVMEOptions = WasmOptions;

const USAGE: Usage = { arity: 0, options: ["wasm"] };

const ALL_ONES: Register = [-1, -1];

const MULTIPLE: Multiple = { degree: 184, loop: "foldNvme", distances: [] };

function updateByFolding(register: Register, bytes: Uint8Array): Register {
  const rest = fold(bytes, register, MULTIPLE);
  return rest ? updateByTables([0, 0], rest) : updateByTables(register, bytes);
}

const finish = ([low, high]: Register): string => hex32(~high) + hex32(~low);

const isSubclass = (instance: object): boolean => instance.constructor !== CRC64NVME;

/** CRC-64/NVME, a checksum of Amazon S3. */
export class CRC64NVME extends FastProvider {
  readonly weakLowBits: boolean = true;
  private readonly _update: typeof updateByTables;

  constructor(options?: CRC64NVMEOptions) {
    super();
    if (!isSubclass(this)) checkUsage("new CRC64NVME", arguments, USAGE);
    const wasm = mayUseWasm(options);
    this._outrunsCopy = wasm;
    this._update = wasm ? updateByFolding : updateByTables;
  }

  get name(): string {
    return "crc64nvme";
  }

  hashTextSync(text: string): string {
    return this._hashBytes(borrowUtf8(text));
  }

  protected _hashBytes(bytes: Uint8Array): string {
    return finish(this._update(ALL_ONES, bytes));
  }

  protected _createState(): CopyableHasher {
    return runningHasher(ALL_ONES, this._update, finish);
  }
}
