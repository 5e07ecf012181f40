import type { Outcome } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import { Cache, type CacheOptions, MAX_KEY_LENGTH } from "./cache.js";
import { Memo } from "./memo.js";

/**
 * Builds the Memo only for a second input, or when someone looks. Some callers make an instance
 * for every key, and a cache would take them longer than their hash.
 */
export class LazyMemo {
  private _memo: Memo | undefined;
  /** The one entry of a cache that has not been built. A space in front makes its text a copy. */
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

  /** As `Memo.digest`. `fresh` promises that `text` is no slice, which keeps a long string alive. */
  digest<P extends HashProvider, D extends Outcome>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
    fresh: boolean,
    known?: D,
  ): D | string {
    if (
      this._memo ||
      this._first ||
      !provider.cheap ||
      provider.secret ||
      text.length >= MAX_KEY_LENGTH
    ) {
      const memo = this.open();
      // Joining a name to the text is what copies it. Bare keys pay off only for cheap providers.
      if (!fresh || !provider.cheap) memo.owners.reveal();
      return memo.digest(provider, text, hash, known);
    }
    const digest = known ?? hash(provider, text);
    if (typeof digest !== "object") this._first = [provider, flatten(` ${text}`), digest];
    else this.open();
    return digest;
  }
}
