import { sha } from "#platform/sha";
import { guardHasher } from "../contract/base.js";
import type { Hasher } from "../contract/provider.js";
import { type Bytes, toBytes } from "../util/bytes.js";
import { fail } from "../util/check.js";
import { WebCrypto } from "./web-crypto.js";

export type SHA2Options = {
  /** Default: 'SHA-256'. */
  algorithm?: "SHA-256" | "SHA-384" | "SHA-512";
};

/** SHA-2 for sync calls too. It has the name of the async-only provider, and takes its place. */
export class SHA2 extends WebCrypto {
  constructor(options?: SHA2Options) {
    super(options);
    if (this._algorithm === "SHA-1") {
      fail("algorithm", "SHA-256, SHA-384 or SHA-512", this._algorithm, RangeError);
    }
  }

  override get bytesOnly(): boolean {
    return super.bytesOnly || this.toHashSync !== SHA2.prototype.toHashSync;
  }

  /** The hex digest of `data`. */
  toHashSync(data: Bytes): string {
    return sha.hash(this._algorithm, toBytes(data));
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  hashTextSync(text: string): string {
    return sha.hash(this._algorithm, text);
  }

  override createHasher(): Hasher {
    return guardHasher(sha.create(this._algorithm));
  }
}
