import {
  checkMapping,
  checkRange,
  type Range,
  type RangeMapping,
  toRange,
} from "../buckets/range.js";
import {
  type Digest,
  invoke,
  invokeSync,
  limitOf,
  type SyncProvider,
  toHexDigest,
  truncate,
} from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { digestInput, startJob } from "../stream/digest.js";
import { hold } from "../stream/hold.js";
import type { DigestInput } from "../stream/input.js";
import { type DigestStream, passThrough } from "../stream/pass-through.js";
import { toTask, untilAborted } from "../stream/task.js";
import { type Bytes, toChunk } from "../util/bytes.js";
import { checkCount, checkFunction, checkString, fail, type Warner } from "../util/check.js";
import { type StringifyFn, toText } from "../util/stringify.js";
import type { Cache } from "./cache.js";
import { type AfterHashContext, type BeforeHashContext, Hooks } from "./hooks.js";
import { LazyMemo } from "./lazy-memo.js";
import type {
  AlgorithmName,
  HasheryDigestOptions,
  HasheryDigestSyncOptions,
  HasheryLoadProviderOptions,
  HasheryOptions,
  HasheryToHashOptions,
  HasheryToNumberOptions,
  ParseFn,
} from "./options.js";
import { HashProviders } from "./registry.js";
import { createBaseProviders, resolve, sharedRegistry } from "./resolve.js";

/** A digest, cut to length, and the provider that made it. */
interface Hashed {
  digest: Digest;
  provider: HashProvider;
}

const afterContext = (data: unknown, { digest, provider }: Hashed): AfterHashContext => ({
  hash: toHexDigest(digest),
  data,
  algorithm: provider.name,
});

/** Turns any value into a hash, or into a number in a range. */
export class Hashery extends Hooks {
  /** The inverse of `stringify`, for callers. Hashing never uses it. */
  parse: ParseFn;
  /** Turns a value into the text that is hashed. */
  stringify: StringifyFn;
  /** The algorithm of async calls that name none, or an unknown one. */
  defaultAlgorithm: AlgorithmName;
  /** The algorithm of sync calls that name none, or an unknown one. */
  defaultAlgorithmSync: AlgorithmName;
  private readonly _mapping: RangeMapping;
  private readonly _memo: LazyMemo;
  /** Built on first use: some callers make an instance for every key. */
  private _providers: HashProviders | undefined;

  constructor(options?: HasheryOptions) {
    super(options);
    this.parse = checkFunction("parse", options?.parse ?? JSON.parse);
    this.stringify = checkFunction("stringify", options?.stringify ?? JSON.stringify);
    this.defaultAlgorithm = options?.defaultAlgorithm ?? "SHA-256";
    this.defaultAlgorithmSync = options?.defaultAlgorithmSync ?? "djb2";
    this._mapping = checkMapping(options?.mapping ?? "even");
    this._memo = new LazyMemo(options?.cache);
    if (options?.providers || options?.includeBase === false) {
      this._providers = new HashProviders();
      this.loadProviders(options.providers, options);
    }
  }

  /** The registry in which algorithms are looked up. */
  get providers(): HashProviders {
    if (!this._providers) {
      const providers = createBaseProviders();
      this._providers = new HashProviders({ providers });
      // They take over the entries of the shared providers, which give the same digests.
      for (const provider of providers) this._memo.open().owners.assign(provider);
    }
    return this._providers;
  }

  set providers(registry: HashProviders) {
    if (!registry?.providers) fail("providers", "a HashProviders", registry);
    this._providers = registry;
  }

  /** The names of the registered providers. */
  get names(): string[] {
    return this.providers.names;
  }

  /** Recent digests, under the keys `<provider name>:<stringified value>`. */
  get cache(): Cache {
    return this._memo.open().cache;
  }

  /** Adds providers, and any built-in one whose name is free. Never removes one. */
  loadProviders(providers?: HashProvider[], options?: HasheryLoadProviderOptions): void {
    const registry = this.providers;
    registry.loadProviders(providers ?? []);
    if (options?.includeBase === false) return;
    registry.loadProviders(createBaseProviders().filter((p) => !registry.providers.has(p.name)));
  }

  /** The hex digest of the UTF-8 bytes of `stringify(data)`. */
  async toHash(data: unknown, options?: HasheryToHashOptions): Promise<string> {
    const algorithm = options?.algorithm ?? this.defaultAlgorithm;
    const hashed = await this._hash({ data, algorithm, maxLength: options?.maxLength });
    return toHexDigest(hashed.digest);
  }

  /** Like `toHash`, for providers that can hash synchronously. */
  toHashSync(data: unknown, options?: HasheryToHashOptions): string {
    const algorithm = options?.algorithm ?? this.defaultAlgorithmSync;
    return toHexDigest(this._hashSync({ data, algorithm, maxLength: options?.maxLength }).digest);
  }

  /** An integer from `min` to `max`, both included, that depends only on the hash of `data`. */
  async toNumber(data: unknown, options?: HasheryToNumberOptions): Promise<number> {
    const range = this._range(options);
    const algorithm = options?.algorithm ?? this.defaultAlgorithm;
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    // As in hashery, a subclass that overrides toHash changes its numbers too.
    const { digest, provider } =
      this.toHash === Hashery.prototype.toHash
        ? await this._hash({ data, algorithm, maxLength })
        : {
            digest: await this.toHash(data, { algorithm, maxLength }),
            provider: this._resolve(algorithm, false),
          };
    return toRange(digest, provider, range, this);
  }

  /** Like `toNumber`, for providers that can hash synchronously. */
  toNumberSync(data: unknown, options?: HasheryToNumberOptions): number {
    const range = this._range(options);
    const algorithm = options?.algorithm ?? this.defaultAlgorithmSync;
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    const { digest, provider } =
      this.toHashSync === Hashery.prototype.toHashSync
        ? this._hashSync({ data, algorithm, maxLength })
        : {
            digest: this.toHashSync(data, { algorithm, maxLength }),
            provider: this._resolve(algorithm, true),
          };
    return toRange(digest, provider, range, this);
  }

  /**
   * The hex digest of raw input: a string (as UTF-8), bytes, a Blob or a stream. No stringify,
   * cache or hooks. It takes hold of a stream at once, and releases it if it then rejects.
   */
  async digest(input: DigestInput, options?: HasheryDigestOptions): Promise<string> {
    const held = hold(input);
    try {
      const task = toTask(this._resolve(options?.algorithm, false, this), options);
      return await untilAborted(digestInput(input, task, held), task);
    } catch (error) {
      held?.release(error);
      throw error;
    }
  }

  /** Web streams that pass chunks on unchanged, and the `digest` of all that passed. */
  createDigestStream<T extends string | Bytes = Uint8Array>(
    options?: HasheryDigestOptions,
  ): DigestStream<T> {
    const task = toTask(this._resolve(options?.algorithm, false, this), options);
    return passThrough(startJob(task), task);
  }

  /** The hex digest of a string (as UTF-8) or bytes. No stringify, cache or hooks. */
  digestSync(input: string | Bytes, options?: HasheryDigestSyncOptions): string {
    const limit = limitOf(options);
    const provider = this._resolve(options?.algorithm, true, this);
    return toHexDigest(truncate(invokeSync(provider, toChunk(input, "input")), limit));
  }

  // The way of a value: before hook, stringify, cache, provider, truncate, after hook. The two
  // methods list the same steps and differ only in waiting.

  private async _hash(request: BeforeHashContext): Promise<Hashed> {
    if (this._isHooked()) await this.beforeHook("toHash", request);
    const limit = limitOf(request);
    const provider = this._resolve(request.algorithm, false, this);
    const digest = this._memo.digest(provider, this._text(request.data), invoke);
    const hashed = {
      digest: truncate(typeof digest === "object" ? await digest : digest, limit),
      provider,
    };
    if (!this._isHooked()) return hashed;
    const context = afterContext(request.data, hashed);
    await this.afterHook("toHash", context);
    return { digest: checkString("hash", context.hash), provider };
  }

  private _hashSync(request: BeforeHashContext): Hashed {
    if (this._isHooked()) this.hookSync("before:toHashSync", request);
    const limit = limitOf(request);
    const provider = this._resolve(request.algorithm, true, this);
    const digest = this._memo.digest(provider, this._text(request.data), invokeSync);
    const hashed = { digest: truncate(digest, limit), provider };
    if (!this._isHooked()) return hashed;
    const context = afterContext(request.data, hashed);
    this.hookSync("after:toHashSync", context);
    return { digest: checkString("hash", context.hash), provider };
  }

  private _text(data: unknown): string {
    const text = toText(this, data);
    if (text === undefined && data !== undefined) {
      this.emit("warn", `stringify has no text for this ${typeof data}; it hashes as empty input.`);
    }
    return text ?? "";
  }

  private _resolve(name: string | undefined, sync: true, warner?: Warner): SyncProvider;
  private _resolve(name: string | undefined, sync: false, warner?: Warner): HashProvider;
  private _resolve(name: string | undefined, sync: boolean, warner?: Warner): HashProvider {
    const fallback = sync ? this.defaultAlgorithmSync : this.defaultAlgorithm;
    return resolve(this._providers ?? sharedRegistry(), name ?? fallback, fallback, sync, warner);
  }

  private _range(options?: HasheryToNumberOptions): Range {
    return checkRange(options?.min ?? 0, options?.max ?? 100, options?.mapping ?? this._mapping);
  }
}
