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
    const usable = cache.enabled && text.length < cache.maxKeyLength && !provider.secret;
    const aside =
      usable &&
      patience.isOut &&
      provider.cheap &&
      !provider.bytesOnly &&
      cache.size >= cache.maxSize;
    const prefix = usable && !aside ? this.owners.claimKeys(provider) : undefined;
    const key = prefix === undefined ? prefix : flatten(prefix + text);
    const cached = key === undefined ? key : cache.get(key);
    if (cached !== undefined) {
      patience.renew();
      return cached;
    }
    const digest = known ?? hash(provider, text);
    if (aside) patience.notice(digest);
    if (key === undefined) return digest;
    if (typeof digest === "object") return this._storeLater(provider, text, digest) as D;
    // Hashing may have run code that looked at the cache, or replaced the provider.
    if (prefix !== this.owners.claimKeys(provider)) return digest;
    if (cache.size < cache.maxSize) patience.renew();
    else patience.countEviction();
    cache.set(key, flatten(digestText(digest)));
    return digest;
  }

  // Apart from `digest`, because its closure would make the engine allocate on every call.
  private async _storeLater(
    provider: HashProvider,
    text: string,
    later: Promise<string>,
  ): Promise<string> {
    const digest = await later;
    // The provider may have been replaced while it worked.
    if (this.owners.has(provider)) this.digest(provider, text, () => digest);
    return digest;
  }
}
