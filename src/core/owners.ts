import type { HashProvider } from "../contract/provider.js";
import type { Cache } from "./cache.js";

/** Which provider made the cache's entries under each name, so that no other is served them. */
export class Owners {
  private readonly _byName = new Map<string, HashProvider>();
  /** The latest owner and the start of its keys, as most callers use one provider. */
  private _last: HashProvider | undefined;
  private _prefix = "";
  /**
   * While one provider has the cache and nobody looks at it, keys are bare text. Joining a name to
   * the text takes up to a quarter of a hit's time.
   */
  private _bare = true;

  constructor(private readonly _cache: Cache) {}

  /** The start of the provider's keys, which become its own. Undefined if they cannot. */
  claimKeys(provider: HashProvider): string | undefined {
    if (provider === this._last) return this._prefix;
    if (this._last) this.reveal();
    const { name } = provider;
    const { store } = this._cache;
    const prefix = `${name}:`;
    const previous = this._byName.get(name);
    if (!previous) {
      // 'a' hashing "b:c" and 'a:b' hashing "c" would share a key. The first to come keeps it.
      for (const other of this._byName.keys()) {
        if (other.startsWith(prefix) || name.startsWith(`${other}:`)) return undefined;
      }
    } else if (previous !== provider) {
      for (const key of store.keys()) if (key.startsWith(prefix)) store.delete(key);
    }
    this._byName.set(name, provider);
    this._last = provider;
    this._prefix = this._bare ? "" : prefix;
    return this._prefix;
  }

  /** Gives the keys their documented form, `<provider name>:<text>`, from now on. */
  reveal(): Cache {
    const cache = this._cache;
    if (this._bare && this._last) {
      const entries = Array.from(cache.store);
      cache.clear();
      this._prefix = `${this._last.name}:`;
      for (const [text, digest] of entries) cache.set(this._prefix + text, digest);
    }
    this._bare = false;
    return cache;
  }

  /** Makes the provider the owner of the entries under its name, and leaves them in place. */
  takeOver(provider: HashProvider): void {
    this.reveal();
    this._byName.set(provider.name, provider);
    this._last = undefined;
  }

  has(provider: HashProvider): boolean {
    return provider === this._byName.get(provider.name);
  }
}
