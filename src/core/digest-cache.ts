import { type Digest, type DigestResult, digestText } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import type { Cache } from "./cache.js";

/** After this many evictions with no hit, cheap providers bypass the cache. */
const MAX_EVICTIONS = 4096;

/** Hashery's use of its cache, under the keys `<provider name>:<text>`. */
export class DigestCache {
  /** The provider that made the entries under each name, so that no other is served them. */
  private _owners: HashProvider[] = [];
  /** How many entries were evicted since the last hit. */
  private _evictions = 0;
  /** Digests that bypassed the cache lately, to notice when inputs begin to repeat. */
  private _bypassed: Int32Array | undefined;

  constructor(readonly cache: Cache) {}

  /** The digest of `text`: from the cache, or else from `hash`, and then stored. */
  get<P extends HashProvider, D extends DigestResult>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
  ): D | string {
    const { cache } = this;
    if (!this._serves(provider) || text.length >= cache.maxKeyLength) return hash(provider, text);
    if (this._shouldBypass(provider)) return this._watchForRepeat(hash(provider, text));
    if (!this._claim(provider)) return hash(provider, text);

    const key = flatten(`${provider.name}:${text}`);
    const cached = cache.get(key);
    if (cached !== undefined) {
      this._endRunOfMisses();
      return cached;
    }
    const digest = hash(provider, text);
    if (typeof digest === "object") {
      return digest.then((hex) => this._store(provider, key, hex)) as D;
    }
    if (cache.size < cache.maxSize) this._endRunOfMisses();
    else this._evictions++;
    this._store(provider, key, digestText(digest));
    return digest;
  }

  /** As `get`, for a string that needs no escape in JSON, and whose digest is already known. */
  getQuoted(provider: HashProvider, key: string, digest: number): Digest {
    if (!this._serves(provider)) return digest;
    if (this._shouldBypass(provider)) return this._watchForRepeat(digest);
    return this.get(provider, `"${key}"`, () => digest);
  }

  /** Hands the entries under the provider's name to it. It must give the same digests. */
  adopt(provider: HashProvider): void {
    const index = this._owners.findIndex(({ name }) => name === provider.name);
    this._owners[index < 0 ? this._owners.length : index] = provider;
  }

  /** A provider is `bytesOnly` once a method is overridden, so its two may give two digests. */
  private _serves(provider: HashProvider): boolean {
    return this.cache.enabled && !provider.secret && !provider.bytesOnly;
  }

  private _store(provider: HashProvider, key: string, digest: string): string {
    // An async provider may have been replaced while it worked.
    if (this._owners.includes(provider)) this.cache.set(key, flatten(digest));
    return digest;
  }

  /** Gives the provider the keys under its name, dropping those of one that it replaces. */
  private _claim(provider: HashProvider): boolean {
    // Growing an empty array is slow, and some callers make an instance for every key.
    if (this._owners.length === 0) this._owners = [provider];
    if (this._owners.includes(provider)) return true;
    const prefix = `${provider.name}:`;
    for (const { name } of this._owners) {
      if (name === provider.name) {
        const { store } = this.cache;
        for (const key of store.keys()) if (key.startsWith(prefix)) store.delete(key);
      }
      // 'a' hashing "b:c" and 'a:b' hashing "c" would share a key. The first to come keeps it.
      else if (name.startsWith(prefix) || provider.name.startsWith(`${name}:`)) return false;
    }
    this.adopt(provider);
    return true;
  }

  /** A miss costs more than a fast hash of a short text. */
  private _shouldBypass(provider: HashProvider): boolean {
    return (
      this._evictions >= MAX_EVICTIONS && !!provider.cheap && this.cache.size >= this.cache.maxSize
    );
  }

  /** Ends the bypass if the digest was seen lately, or is a promise and so was not cheap. */
  private _watchForRepeat<D extends DigestResult>(digest: D): D {
    if (typeof digest === "object") {
      this._endRunOfMisses();
      return digest;
    }
    const bits = typeof digest === "number" ? digest : Number.parseInt(digest.slice(-7), 16);
    const slot = Math.imul(bits, 0x9e3779b1) >>> 22;
    this._bypassed ??= new Int32Array(1024);
    if (this._bypassed[slot] === bits) this._endRunOfMisses();
    else this._bypassed[slot] = bits;
    return digest;
  }

  private _endRunOfMisses(): void {
    this._evictions = 0;
    this._bypassed = undefined;
  }
}
