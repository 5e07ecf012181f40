import { checkCount } from "../util/check.js";
import { type Usage, warnIfIgnored } from "../util/usage.js";

export type CacheOptions = {
  /** Default: true. */
  enabled?: boolean;
  /** The most entries kept. Default: 4000. */
  maxSize?: number;
  /** Longer keys are not stored, which bounds the memory held. Default: 2048 characters. */
  maxKeyLength?: number;
};

export const CACHE_USAGE: Usage = { arity: 0, options: ["enabled", "maxSize", "maxKeyLength"] };

/** With 4,000 keys of two-byte characters, this keeps a default cache under 20 MB. */
const MAX_KEY_LENGTH = 2048;

const isSubclass = (instance: object): boolean => instance.constructor !== Cache;

/** A first-in, first-out cache of strings. */
export class Cache {
  /** While false, nothing is stored and Hashery does not look here. */
  enabled: boolean;
  /** Longer keys are not stored. */
  readonly maxKeyLength: number;
  /** The entries, oldest first. */
  readonly store: Map<string, string> = new Map();
  private _maxSize: number;
  private _oldest: Iterator<string> | undefined;

  constructor(options?: CacheOptions) {
    if (!isSubclass(this)) warnIfIgnored("new Cache", arguments, CACHE_USAGE);
    this.enabled = options?.enabled ?? true;
    this.maxKeyLength = checkCount("maxKeyLength", options?.maxKeyLength ?? MAX_KEY_LENGTH);
    this._maxSize = checkCount("maxSize", options?.maxSize ?? 4000);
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
    this._oldest = undefined;
  }

  private _evict(): void {
    // An iterator that is not advanced keeps the Map's outgrown tables alive.
    if (this.store.size <= this._maxSize) this._oldest = undefined;
    while (this.store.size > this._maxSize) {
      // A new iterator would step over every deleted slot each time; a kept one is O(1).
      this._oldest ??= this.store.keys();
      this.store.delete(this._oldest.next().value);
    }
  }
}
