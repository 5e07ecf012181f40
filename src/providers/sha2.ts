import { wasmSha2 } from "#platform/hash-wasm";
import { oneCallLimit } from "#platform/runtime";
import { sha } from "#platform/sha";
import { METHOD_USAGE, preferWasm } from "../contract/base.js";
import type { AsyncHasher, Hasher } from "../contract/provider.js";
import type { Sha2Name } from "../platform/types.js";
import { type Bytes, toBytes } from "../util/bytes.js";
import { checkMethod, checkUsage } from "../util/usage.js";
import { syncAdvice } from "./names.js";
import { WebCrypto } from "./web-crypto.js";

export type SHA2Options = {
  /** Default: 'SHA-256'. */
  algorithm?: "SHA-256" | "SHA-384" | "SHA-512";
};

const isSubclass = (instance: object): boolean => instance.constructor !== SHA2;
const ownMembers = (): SHA2 => SHA2.prototype;

/**
 * SHA-2 for sync calls too, and faster for long files in a browser. It has the name of the
 * async-only provider, and takes its place.
 */
export class SHA2 extends WebCrypto {
  constructor(options?: SHA2Options) {
    super(options);
    if (!isSubclass(this)) checkUsage("new SHA2", arguments, { arity: 0, options: ["algorithm"] });
    if (this._algorithm === "SHA-1") {
      throw new RangeError(
        `algorithm must be SHA-256, SHA-384 or SHA-512, got 'SHA-1'. ${syncAdvice("SHA-1")}`,
      );
    }
  }

  /** @internal */
  override get _oneCallLimit(): number {
    return isSubclass(this) ? 0 : oneCallLimit(this._algorithm);
  }

  override get bytesOnly(): boolean {
    return super.bytesOnly || this.toHashSync !== ownMembers().toHashSync;
  }

  /** The hex digest of `data`. */
  toHashSync(data: Bytes): string {
    checkMethod(this, ownMembers(), "toHashSync", arguments, METHOD_USAGE);
    return sha(this._algorithm).hash(toBytes(data));
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  hashTextSync(text: string): string {
    return sha(this._algorithm).hash(text);
  }

  override createHasher(): Hasher {
    return super.createHasher() as Hasher;
  }

  /** The hasher of async calls. It is WebAssembly in a browser, but a subclass keeps its own. */
  createAsyncHasher(): Promise<Hasher | AsyncHasher> {
    return preferWasm(this, isSubclass(this) ? undefined : wasmSha2?.(this._algorithm as Sha2Name));
  }
}
