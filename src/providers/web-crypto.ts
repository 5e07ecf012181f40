import { oneCallLimit } from "#platform/runtime";
import { sha } from "#platform/sha";
import { hashAsync } from "#platform/sha-async";
import { guardHasher, METHOD_USAGE } from "../contract/base.js";
import type { Hasher, HashProvider } from "../contract/provider.js";
import type { ShaName } from "../platform/types.js";
import { type Bytes, toBytes } from "../util/bytes.js";
import { checkString, fail } from "../util/check.js";
import { checkMethod, checkUsage, type Usage } from "../util/usage.js";
import { foldName } from "./names.js";

export type WebCryptoHashAlgorithm = ShaName;

export type WebCryptoOptions = {
  /** Default: 'SHA-256'. */
  algorithm?: WebCryptoHashAlgorithm;
};

const USAGE: Usage = { arity: 0, options: ["algorithm"] };

/** The standard spelling of a SHA name, or undefined if it is none. */
export function toShaName(name: string): ShaName | undefined {
  const width = /^sha(1|256|384|512)$/.exec(foldName(name))?.[1];
  return width ? (`SHA-${width}` as ShaName) : undefined;
}

export function checkShaName(given?: string): ShaName {
  const name = checkString("algorithm", given ?? "SHA-256");
  return (
    toShaName(name) ?? fail("algorithm", "SHA-1, SHA-256, SHA-384 or SHA-512", name, RangeError)
  );
}

const isSubclass = (instance: object): boolean => instance.constructor !== WebCrypto;
const ownMembers = (): WebCrypto => WebCrypto.prototype;

/** SHA-2 and SHA-1 by the platform's own cryptography, where it has any. Async only. */
export class WebCrypto implements HashProvider {
  readonly cheap: boolean = true;
  protected readonly _algorithm: WebCryptoHashAlgorithm;

  constructor(options?: WebCryptoOptions) {
    if (!isSubclass(this)) checkUsage("new WebCrypto", arguments, USAGE);
    this._algorithm = checkShaName(options?.algorithm);
  }

  get name(): string {
    return this._algorithm;
  }

  /** @internal */
  get _oneCallLimit(): number {
    return isSubclass(this) ? 0 : oneCallLimit(this._algorithm);
  }

  get bytesOnly(): boolean {
    return this.toHash !== ownMembers().toHash;
  }

  /** The hex digest of `data`. */
  async toHash(data: Bytes): Promise<string> {
    checkMethod(this, ownMembers(), "toHash", arguments, METHOD_USAGE);
    return hashAsync(this._algorithm, toBytes(data));
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  hashText(text: string): string | Promise<string> {
    return hashAsync(this._algorithm, text);
  }

  /** Starts a digest that takes its input chunk by chunk. */
  createHasher(): Hasher | Promise<Hasher> {
    return guardHasher(sha(this._algorithm).create());
  }
}
