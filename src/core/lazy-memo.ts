import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import { Cache, type CacheOptions, MAX_KEY_LENGTH } from "./cache.js";
import { Memo, type Outcome } from "./memo.js";

/**
 * Builds the Memo only for a second input, or when someone looks. Some callers make an instance
 * for every key, and a cache would take them longer than their hash.
 */
export class LazyMemo {
  private _memo: Memo | undefined;
  /** The one entry of a cache that has not been built. Its text has a space in front. */
  private _first: [provider: HashProvider, text: string, digest: Outcome] | undefined;

  constructor(options?: CacheOptions) {
    this._memo = options ? new Memo(new Cache(options)) : undefined;
  }

  open(): Memo {
    if (!this._memo) {
      this._memo = new Memo(new Cache());
      const first = this._first;
      this._first = undefined;
      if (first) this._memo.digest(first[0], first[1].slice(1), () => first[2]);
    }
    return this._memo;
  }

  /** As `Memo.digest`. */
  digest<P extends HashProvider, D extends Outcome>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
  ): D | string {
    if (this._memo || this._first || !provider.cheap || text.length >= MAX_KEY_LENGTH) {
      return this.open().digest(provider, text, hash);
    }
    const digest = hash(provider, text);
    // Joined, so that it is a copy: a slice would keep all of a long string alive.
    if (typeof digest !== "object") this._first = [provider, flatten(` ${text}`), digest];
    else this.open();
    return digest;
  }
}
