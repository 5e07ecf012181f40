import { digestText, type Outcome } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import type { Cache } from "./cache.js";
import { Owners } from "./owners.js";
import { Patience } from "./patience.js";

/** Hashery's use of its cache. */
export class Memo {
  readonly owners: Owners;
  private readonly _patience = new Patience();

  constructor(private readonly _cache: Cache) {
    this.owners = new Owners(_cache);
  }

  /** The digest of `text`: from the cache, or else `known` or from `hash`, and then stored. */
  digest<P extends HashProvider, D extends Outcome>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
    known?: D,
  ): D | string {
    const { _cache: cache, _patience: patience } = this;
    if (!cache.enabled || text.length >= cache.maxKeyLength || provider.secret) {
      return known ?? hash(provider, text);
    }
    if (patience.isOut && provider.cheap && !provider.bytesOnly && cache.size >= cache.maxSize) {
      const digest = known ?? hash(provider, text);
      patience.notice(digest);
      return digest;
    }
    const prefix = this.owners.claimKeys(provider);
    if (prefix === undefined) return known ?? hash(provider, text);
    const key = flatten(prefix + text);
    const cached = cache.get(key);
    if (cached === undefined)
      return this._store(provider, prefix, key, known ?? hash(provider, text));
    patience.renew();
    return cached;
  }

  private _store<D extends Outcome>(
    provider: HashProvider,
    prefix: string,
    key: string,
    digest: D,
  ): D {
    if (typeof digest === "object")
      return digest.then((hex) => this._store(provider, prefix, key, hex)) as D;
    // While the provider worked it may have been replaced, and bare keys may have got their prefix.
    if (!this.owners.has(provider)) return digest;
    const { _cache: cache, _patience: patience } = this;
    if (cache.size < cache.maxSize) patience.renew();
    else patience.countEviction();
    cache.set(prefix ? key : this.owners.claimKeys(provider) + key, flatten(digestText(digest)));
    return digest;
  }
}
