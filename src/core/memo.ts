import { type Digest, toHexDigest } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import { Cache, MAX_KEY_LENGTH } from "./cache.js";
import type { HashProviders } from "./registry.js";

/** After this many evictions without a hit, cheap providers go around the cache. */
const PATIENCE = 4096;

/** Hashery's use of its cache: the keys, whose entries they are, and when to step aside. */
export class Memo {
  /** The provider that made the entries under each name. */
  private _owners: Map<string, HashProvider> | undefined;
  private _last: HashProvider | undefined;
  private _prefix = "";
  private _evictions = 0;
  /** Recent digests, kept only while stepping aside, to notice when inputs repeat again. */
  private _recent: Int32Array | undefined;
  /** The one entry of a default cache that has not been built yet. */
  private _first: [provider: HashProvider, text: string, digest: Digest] | undefined;

  constructor(private _cache?: Cache) {}

  /** The cache, built now if it has not been. */
  open(): Cache {
    if (!this._cache) {
      this._cache = new Cache();
      const first = this._first;
      if (first) this.digest(first[0], first[1], () => first[2]);
    }
    return this._cache;
  }

  /** The digest of `text`: from the cache, or else from `hash`, and then stored. */
  digest<P extends HashProvider, D extends Digest | Promise<string>>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
  ): D | string {
    // An instance that is made for one key never pays for a cache that nobody looks at.
    if (!this._cache && !this._first && provider.cheap && text.length < MAX_KEY_LENGTH) {
      const digest = hash(provider, text);
      if (typeof digest !== "object") this._first = [provider, text, digest];
      return digest;
    }
    const cache = this.open();
    if (!cache.enabled || text.length >= cache.maxKeyLength) return hash(provider, text);
    if (this._recent && provider.cheap && !provider.bytesOnly && cache.size >= cache.maxSize) {
      const digest = hash(provider, text);
      if (typeof digest !== "object") this._watch(this._recent, digest);
      return digest;
    }
    return this._lookUp(cache, provider, text, hash);
  }

  // Apart from `digest`, because its closure makes the engine allocate on every call.
  private _lookUp<P extends HashProvider, D extends Digest | Promise<string>>(
    cache: Cache,
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
  ): D | string {
    if (provider !== this._last && !this._claim(provider)) return hash(provider, text);
    const key = flatten(this._prefix + text);
    const cached = cache.get(key);
    if (cached !== undefined) {
      this._evictions = 0;
      return cached;
    }
    const digest = hash(provider, text);
    return (
      typeof digest === "object"
        ? digest.then((hex) => this._store(provider, key, hex))
        : this._store(provider, key, digest)
    ) as D;
  }

  /** Hands the entries to the providers of `registry`, which must give the same digests. */
  transfer(registry: HashProviders): void {
    // Building the cache settles the first entry, under the provider that made it.
    this.open();
    this._owners?.forEach((owner, name, owners) => {
      owners.set(name, registry.get(name) ?? owner);
    });
    this._last = undefined;
  }

  private _store(provider: HashProvider, key: string, digest: Digest): Digest {
    // The provider may have been replaced while it worked.
    if (provider !== this._last && provider !== this._owners?.get(provider.name)) return digest;
    const cache = this.open();
    if (cache.size < cache.maxSize) this._resume();
    else if (++this._evictions >= PATIENCE) this._recent ??= new Int32Array(1024);
    cache.set(key, flatten(toHexDigest(digest)));
    return digest;
  }

  private _watch(recent: Int32Array, digest: Digest): void {
    const mark = typeof digest === "number" ? digest : Number.parseInt(digest.slice(-7), 16);
    const slot = Math.imul(mark, 0x9e3779b1) >>> 22;
    if (recent[slot] === mark) this._resume();
    recent[slot] = mark;
  }

  private _resume(): void {
    this._evictions = 0;
    this._recent = undefined;
  }

  /** Makes the keys under the provider's name its own. False if they cannot be. */
  private _claim(provider: HashProvider): boolean {
    const { name } = provider;
    const prefix = `${name}:`;
    this._owners ??= new Map();
    const previous = this._owners.get(name);
    if (!previous) {
      // 'a' hashing "b:c" and 'a:b' hashing "c" would share a key. The first to come keeps it.
      for (const other of this._owners.keys()) {
        if (other.startsWith(prefix) || name.startsWith(`${other}:`)) return false;
      }
    } else if (previous !== provider) {
      const { store } = this.open();
      for (const key of store.keys()) if (key.startsWith(prefix)) store.delete(key);
    }
    this._owners.set(name, provider);
    this._last = provider;
    this._prefix = prefix;
    return true;
  }
}
