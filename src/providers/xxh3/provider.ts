import { FastProvider, mayUseWasm, type WasmOptions } from "../../contract/base.js";
import type { CopyableHasher } from "../../platform/types.js";
import { fail } from "../../util/check.js";
import { checkUsage, type Usage } from "../../util/usage.js";
import { bestEngine, jsEngine } from "./backends.js";
import type { Engine, XXH3Backend } from "./engine.js";

export type XXH3Options = WasmOptions;

const USAGE: Usage = { arity: 1, options: ["wasm"] };

function checkSeed64(seed: number | bigint): bigint {
  const numeric = typeof seed === "bigint" || typeof seed === "number";
  const exact = typeof seed === "bigint" || Number.isSafeInteger(seed);
  if (exact && seed >= 0 && seed < 1n << 64n) return BigInt(seed);
  const expected = "a non-negative safe integer or a bigint below 2n ** 64n";
  return fail("seed", expected, seed, numeric ? RangeError : TypeError);
}

/** What XXH3's two widths share. */
export abstract class XXH3Family extends FastProvider {
  readonly seed: bigint;
  protected abstract readonly _wide: boolean;
  private readonly _engine: () => Engine;

  /** @param seed An unsigned 64-bit integer; a bigint if it is past 2⁵³ − 1. */
  constructor(seed: number | bigint = 0, options?: XXH3Options) {
    super();
    // A subclass of the two widths may have options of its own among them.
    if (Object.getPrototypeOf(this.constructor) === XXH3Family) {
      checkUsage("The constructor of XXH3 and XXH128", arguments, USAGE);
    }
    this.seed = checkSeed64(seed);
    const wasm = mayUseWasm(options);
    this._outrunsCopy = wasm;
    this._engine = wasm ? bestEngine : jsEngine;
  }

  /** Which implementation does the work here. Both give the same digests. */
  get backend(): XXH3Backend {
    return this._engine().backend;
  }

  hashTextSync(text: string): string {
    return this._engine().hashText(text, this.seed, this._wide);
  }

  protected _hashBytes(bytes: Uint8Array): string {
    return this._engine().hashBytes(bytes, this.seed, this._wide);
  }

  protected _createState(): CopyableHasher {
    return this._engine().createState(this.seed, this._wide);
  }
}

/** XXH3 with a 64-bit digest, as `xxhsum -H3`. */
export class XXH3 extends XXH3Family {
  protected readonly _wide: boolean = false;

  get name(): string {
    return "xxh3";
  }
}

/** XXH3 with a 128-bit digest, as `xxhsum -H2`. */
export class XXH128 extends XXH3Family {
  protected readonly _wide: boolean = true;

  get name(): string {
    return "xxh128";
  }
}
