import { type Digest, type DigestResult, digestText } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { flatten } from "../util/text.js";
import type { Cache } from "./cache.js";

/** After this many evictions with no hit, cheap providers bypass the cache. */
const MAX_EVICTIONS = 4096;

/** Hashery's use of its cache, under the keys `<provider name>:<text>`. */
export class DigestCache {
  /** Which provider made the entries under each name, so that no other is served them. */
  private readonly _owners = new Map<string, HashProvider>();
  /** How many entries were evicted since the last hit. */
  private _evictions = 0;
  /** Digests that bypassed the cache lately, to notice when inputs begin to repeat. */
  private _bypassed: Int32Array | undefined;

  constructor(readonly cache: Cache) {}

  /** The digest of `text`: from the cache, or else `known` or from `hash`, and then stored. */
  get<P extends HashProvider, D extends DigestResult>(
    provider: P,
    text: string,
    hash: (provider: P, text: string) => D,
    known?: D,
  ): D | string {
    const { cache } = this;
    const cacheable = cache.enabled && text.length < cache.maxKeyLength && !provider.secret;
    if (cacheable && this._shouldBypass(provider)) {
      return this._watchForRepeat(known ?? hash(provider, text));
    }
    if (!cacheable || !this._claim(provider)) return known ?? hash(provider, text);

    const key = flatten(`${provider.name}:${text}`);
    const cached = cache.get(key);
    if (cached !== undefined) {
      this._evictions = 0;
      return cached;
    }
    const digest = known ?? hash(provider, text);
    if (typeof digest === "object") {
      return digest.then((hex) => this._store(provider, key, hex)) as D;
    }
    this._evictions = cache.size < cache.maxSize ? 0 : this._evictions + 1;
    return this._store(provider, key, digest as D & Digest);
  }

  /** Hands the entries under the provider's name to it. It must give the same digests. */
  adopt(provider: HashProvider): void {
    this._owners.set(provider.name, provider);
  }

  private _store<D extends Digest>(provider: HashProvider, key: string, digest: D): D {
    // An async provider may have been replaced while it worked.
    if (this._owners.get(provider.name) === provider) {
      this.cache.set(key, flatten(digestText(digest)));
    }
    return digest;
  }

  /** Gives the provider the keys under its name, dropping those of one that it replaces. */
  private _claim(provider: HashProvider): boolean {
    const { name } = provider;
    const owner = this._owners.get(name);
    if (owner === provider) return true;
    const prefix = `${name}:`;
    // 'a' hashing "b:c" and 'a:b' hashing "c" would share a key. The first to come keeps it.
    for (const other of this._owners.keys()) {
      if (!owner && (other.startsWith(prefix) || name.startsWith(`${other}:`))) return false;
    }
    const { store } = this.cache;
    if (owner) for (const key of store.keys()) if (key.startsWith(prefix)) store.delete(key);
    this.adopt(provider);
    return true;
  }

  /** A miss costs more than a fast hash of a short text. */
  private _shouldBypass(provider: HashProvider): boolean {
    return (
      this._evictions >= MAX_EVICTIONS &&
      !!provider.cheap &&
      !provider.bytesOnly &&
      this.cache.size >= this.cache.maxSize
    );
  }

  /** Ends the bypass if the digest was seen lately, or is a promise and so was not cheap. */
  private _watchForRepeat<D extends DigestResult>(digest: D): D {
    if (typeof digest === "object") {
      this._evictions = 0;
      return digest;
    }
    const bits = typeof digest === "number" ? digest : Number.parseInt(digest.slice(-7), 16);
    const slot = Math.imul(bits, 0x9e3779b1) >>> 22;
    this._bypassed ??= new Int32Array(1024);
    if (this._bypassed[slot] === bits) this._evictions = 0;
    this._bypassed[slot] = bits;
    return digest;
  }
}
