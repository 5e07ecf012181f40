import type { HashProvider } from "../contract/provider.js";
import type { Cache } from "./cache.js";

/** Which provider made the cache's entries under each name, so that no other is served them. */
export class Owners {
  private readonly _byName = new Map<string, HashProvider>();
  /** The latest owner and its prefix, as most callers use one provider. */
  private _last: HashProvider | undefined;
  private _prefix = "";

  /** The start of the provider's keys, which become its own. Undefined if they cannot. */
  claim(provider: HashProvider, { store }: Cache): string | undefined {
    if (provider === this._last) return this._prefix;
    const { name } = provider;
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
    this.assign(provider);
    this._last = provider;
    this._prefix = prefix;
    return prefix;
  }

  /** Makes the provider the owner of the entries under its name, and leaves them as they are. */
  assign(provider: HashProvider): void {
    this._byName.set(provider.name, provider);
    this._last = undefined;
  }

  has(provider: HashProvider): boolean {
    return provider === this._last || provider === this._byName.get(provider.name);
  }
}
