import { guardHasher, METHOD_USAGE } from "../../contract/base.js";
import { checkProvider } from "../../contract/checks.js";
import { fastestHasher, syncHasherOf } from "../../contract/hashers.js";
import { isIncremental, type SyncProvider } from "../../contract/invoke.js";
import type { AsyncHasher, Hasher, HashProvider } from "../../contract/provider.js";
import { SUBTLE_LIMIT } from "../../platform/subtle.js";
import { type Bytes, toBytes } from "../../util/bytes.js";
import { checkName, failNumber } from "../../util/check.js";
import { checkMethod, checkUsage, type Usage } from "../../util/usage.js";
import { partsHasher, startSync, waitingHasher } from "./hashers.js";

export type MultipartOptions = {
  /** The bytes in each part. The last may have fewer. */
  partSize: number;
  /** Its name in a registry. Default: `<provider's name>-multipart-<partSize>`. */
  name?: string;
};

const USAGE: Usage = { arity: 1, options: ["partSize", "name"] };

const isSubclass = (instance: object): boolean => instance.constructor !== Multipart;
const ownMembers = (): Multipart => Multipart.prototype;

/**
 * A provider's hash of the joined binary digests of each part. With MD5 it is the hex of an S3
 * multipart ETag; with SHA-256 and parts of 4 MiB it is Dropbox's `content_hash`.
 */
export class Multipart implements HashProvider {
  readonly name: string;
  readonly partSize: number;
  readonly secret: boolean;
  readonly weakLowBits: boolean;
  readonly bits?: number;
  private readonly _provider: HashProvider;

  constructor(provider: HashProvider, options: MultipartOptions) {
    this._provider = checkProvider(provider);
    const partSize = options?.partSize;
    if (!Number.isSafeInteger(partSize) || partSize < 1) {
      failNumber("partSize", "a positive integer", partSize);
    }
    this.partSize = partSize;
    if (!isSubclass(this)) checkUsage("new Multipart", arguments, USAGE);
    this.name = checkName("name", options.name ?? `${provider.name}-multipart-${partSize}`);
    this.secret = !!provider.secret;
    this.weakLowBits = !!provider.weakLowBits;
    this.bits = provider.bits;
    // It has only the abilities that its provider gives it.
    if (!provider.toHashSync) this.toHashSync = undefined;
    if (!provider.toHashSync && !isIncremental(provider)) this.createHasher = undefined;
  }

  get bytesOnly(): boolean {
    const own = ownMembers();
    return this.toHash !== own.toHash || (this.toHashSync ?? own.toHashSync) !== own.toHashSync;
  }

  /** The hex digest of `data`. */
  async toHash(data: Bytes): Promise<string> {
    checkMethod(this, ownMembers(), "toHash", arguments, METHOD_USAGE);
    const { _provider: provider, partSize } = this;
    const isSync = provider.toHashSync ? !provider.bytesOnly : !!syncHasherOf(provider);
    // In a browser, Web Crypto is several times as fast as the provider's own hasher.
    const isSubtle = provider._oneCallLimit === SUBTLE_LIMIT;
    const hasher = isSync && !isSubtle ? this._createSync() : waitingHasher(provider, partSize);
    hasher.update(toBytes(data));
    return hasher.digest();
  }

  /** The hex digest of `data`. Absent if the provider is async only. */
  toHashSync?(data: Bytes): string {
    checkMethod(this, ownMembers(), "toHashSync", arguments, METHOD_USAGE);
    const hasher = this._createSync();
    hasher.update(toBytes(data));
    return hasher.digest();
  }

  /** Starts a digest that takes its input chunk by chunk. Absent if the provider has only `toHash`. */
  createHasher?(): Hasher | Promise<Hasher> {
    if (this._provider.toHashSync) return guardHasher(this._createSync());
    return this.createAsyncHasher().then((hasher) => {
      if (hasher.copy) return hasher;
      throw new TypeError(
        `Hash provider '${this.name}' cannot be fed by hand: '${this._provider.name}' has ` +
          "neither toHashSync nor a hasher with copy(). Use digest().",
      );
    });
  }

  /** The same for async calls, with the fastest hasher that the provider has. */
  async createAsyncHasher(): Promise<Hasher | AsyncHasher> {
    const { _provider: provider, partSize } = this;
    const fresh = await fastestHasher(provider);
    if (fresh?.copy) return guardHasher(partsHasher(provider, partSize, fresh.copy.bind(fresh)));
    return provider.toHashSync
      ? guardHasher(this._createSync())
      : waitingHasher(provider, partSize);
  }

  private _createSync(): Hasher {
    const provider = this._provider as SyncProvider;
    return partsHasher(provider, this.partSize, () => startSync(provider));
  }
}
