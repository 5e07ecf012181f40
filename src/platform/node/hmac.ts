import { Buffer } from "node:buffer";
import crypto from "node:crypto";
import { hmac as noble } from "@noble/hashes/hmac.js";
import { createHasher, type Hash } from "@noble/hashes/utils.js";
import { nobleHasher } from "../noble.js";
import type { Hmac, IsSameText, ShaName } from "../types.js";
import { fromOpenssl, opensslName, updateInParts } from "./openssl.js";

const LENGTHS: Record<ShaName, [block: number, output: number]> = {
  "SHA-1": [64, 20],
  "SHA-256": [64, 32],
  "SHA-384": [128, 48],
  "SHA-512": [128, 64],
};

/** A hash of node:crypto behind noble's interface. */
class OpensslHash implements Hash<OpensslHash> {
  readonly canXOF = false;
  readonly blockLen: number;
  readonly outputLen: number;

  constructor(
    private readonly _name: ShaName,
    private readonly _hash = crypto.createHash(opensslName(_name)),
  ) {
    [this.blockLen, this.outputLen] = LENGTHS[_name];
  }

  update(bytes: Uint8Array): this {
    updateInParts(this._hash, bytes);
    return this;
  }

  digest(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this._hash.digest());
  }

  digestInto(target: Uint8Array): void {
    target.set(this._hash.digest());
  }

  clone(): OpensslHash {
    return new OpensslHash(this._name, this._hash.copy());
  }

  _cloneInto(): OpensslHash {
    return this.clone();
  }

  destroy(): void {}
}

export const hmac: Hmac = (name, key) => {
  const algorithm = opensslName(name);
  const hash = createHasher(() => new OpensslHash(name));
  return fromOpenssl(
    (input) => crypto.createHmac(algorithm, key).update(input).digest("hex"),
    // Node's Hmac cannot be copied, so a hasher is noble's HMAC around Node's hashes, which can.
    () => nobleHasher(noble.create(hash, key)),
  );
};

export const isSameText: IsSameText = (a, b) =>
  a.length === b.length &&
  crypto.timingSafeEqual(Buffer.from(a, "utf16le"), Buffer.from(b, "utf16le"));
