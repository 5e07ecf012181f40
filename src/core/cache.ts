import { checkBoolean, checkCount } from "../util/check.js";
import { checkUsage, type Usage } from "../util/usage.js";

export type CacheOptions = {
  /** Default: true. */
  enabled?: boolean;
  /** The most entries kept. Default: 4000. */
  maxSize?: number;
  /** Longer keys are not stored, which bounds the memory held. Default: 2048 characters. */
  maxKeyLength?: number;
};

const USAGE: Usage = { arity: 0, options: ["enabled", "maxSize", "maxKeyLength"] };

/** With 4,000 keys of two-byte characters, this keeps a default cache under 20 MB. */
const MAX_KEY_LENGTH = 2048;

const own = (): Cache => Cache.prototype;

/** A first-in, first-out cache of strings. */
export class Cache {
  /** While false, nothing is stored and Hashery does not look here. */
  enabled: boolean;
  /** Longer keys are not stored. */
  readonly maxKeyLength: number;
  private _maxSize: number;
  /** The keys are users' input. A closure holds them, so that no logger prints them. */
  private readonly _entries: () => { store: Map<string, string>; oldest?: Iterator<string> };

  constructor(options?: CacheOptions) {
    if (this.constructor === own().constructor) checkUsage("The cache", arguments, USAGE);
    this.enabled = checkBoolean("enabled", options?.enabled ?? true);
    this.maxKeyLength = checkCount("maxKeyLength", options?.maxKeyLength ?? MAX_KEY_LENGTH);
    this._maxSize = checkCount("maxSize", options?.maxSize ?? 4000);
    const entries = { store: new Map(), oldest: undefined };
    // Named first, as V8 puts a function that is assigned straight to a field among its old objects.
    const getEntries = () => entries;
    this._entries = getEntries;
  }

  /** The entries, oldest first. */
  get store(): Map<string, string> {
    return this._entries().store;
  }

  /** The most entries kept. Lowering it evicts the oldest. */
  get maxSize(): number {
    return this._maxSize;
  }

  set maxSize(value: number) {
    this._maxSize = checkCount("maxSize", value);
    this._evict();
  }

  get size(): number {
    return this.store.size;
  }

  get(key: string): string | undefined {
    return this.store.get(key);
  }

  has(key: string): boolean {
    return this.store.has(key);
  }

  /** Stores a value. A key that is already there keeps its place in the queue. */
  set(key: string, value: string): void {
    if (!this.enabled || key.length > this.maxKeyLength) return;
    this.store.set(key, value);
    this._evict();
  }

  clear(): void {
    this.store.clear();
    this._evict();
  }

  private _evict(): void {
    const entries = this._entries();
    // An iterator that is not advanced keeps the Map's outgrown tables alive.
    if (this.store.size <= this._maxSize) entries.oldest = undefined;
    while (this.store.size > this._maxSize) {
      // A new iterator would step over every deleted slot each time; a kept one is O(1).
      entries.oldest ??= this.store.keys();
      this.store.delete(entries.oldest.next().value);
    }
  }
}
