import { type Digest, toHexDigest } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import type { Cache } from "./cache.js";
import { Owners } from "./owners.js";
import { Patience } from "./patience.js";

/** What a provider gives, at once or later. */
export type Outcome = Digest | Promise<string>;

/** Hashery's use of its cache. */
export class Memo {
  readonly owners = new Owners();
  private readonly _patience = new Patience();

  constructor(readonly cache: Cache) {}

  /** The digest of `text`: from the cache, or else from `hash`, and then stored. */
  digest<P extends HashProvider, D extends Outcome>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
  ): D | string {
    const { cache, _patience: patience } = this;
    if (!cache.enabled || text.length >= cache.maxKeyLength) return hash(provider, text);
    if (patience.isOut && provider.cheap && !provider.bytesOnly && cache.size >= cache.maxSize) {
      const digest = hash(provider, text);
      if (typeof digest !== "object") patience.watch(digest);
      return digest;
    }
    const prefix = this.owners.claim(provider, cache);
    if (!prefix) return hash(provider, text);
    const key = flatten(prefix + text);
    const cached = cache.get(key);
    if (cached === undefined) return this._store(provider, key, hash(provider, text));
    patience.restore();
    return cached;
  }

  private _store<D extends Outcome>(provider: HashProvider, key: string, digest: D): D {
    if (typeof digest === "object")
      return digest.then((hex) => this._store(provider, key, hex)) as D;
    // The provider may have been replaced while it worked.
    if (!this.owners.has(provider)) return digest;
    const { cache, _patience: patience } = this;
    if (cache.size < cache.maxSize) patience.restore();
    else patience.countEviction();
    cache.set(key, flatten(toHexDigest(digest)));
    return digest;
  }
}
