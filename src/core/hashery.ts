import {
  checkMapping,
  checkRange,
  type Range,
  type RangeMapping,
  toRange,
} from "../buckets/range.js";
import { invoke, invokeQuoted, invokeSync, type SyncProvider } from "../contract/invoke.js";
import { foldName } from "../contract/names.js";
import {
  checkOutput,
  type Digest,
  type DigestResult,
  digestText,
  encodeDigest,
} from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { digestInput } from "../stream/digest.js";
import {
  createDigestStream,
  type DigestStream,
  type PipelineStage,
} from "../stream/digest-stream.js";
import { createHasher, createHasherSync, type IncrementalHasher } from "../stream/incremental.js";
import type { DigestInput } from "../stream/input.js";
import { type Bytes, toChunk } from "../util/bytes.js";
import { checkCount, checkFunction, checkString, fail } from "../util/check.js";
import type { Encoding } from "../util/encodings.js";
import { type StringifyFn, toText } from "../util/stringify.js";
import { Cache } from "./cache.js";
import { DigestCache } from "./digest-cache.js";
import { type AfterHashContext, Hooks } from "./hooks.js";
import { jsonAdvice } from "./json-advice.js";
import type {
  AlgorithmName,
  AlgorithmOptions,
  HasheryDigestOptions,
  HasheryDigestSyncOptions,
  HasheryLoadProviderOptions,
  HasheryOptions,
  HasheryToHashOptions,
  HasheryToNumberOptions,
  ParseFn,
} from "./options.js";
import { HashProviders } from "./registry.js";
import {
  createBaseProviders,
  defaultProvider,
  isKeyed,
  refuseSync,
  registerAdvice,
  sharedRegistry,
} from "./resolve.js";

/** A digest, encoded and cut to length, and the provider that made it. */
interface Hashed {
  digest: Digest;
  provider: HashProvider;
}

/** For looking up the provider of a call that has given its warning. */
const QUIET: AlgorithmOptions = { fallback: true };

const afterContext = (data: unknown, digest: Digest, provider: HashProvider): AfterHashContext => ({
  hash: digestText(digest),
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
  /** Whether an unknown algorithm gives a warning and the default, or throws. */
  private readonly _fallback: boolean;
  private readonly _mapping: RangeMapping;
  private readonly _digests: DigestCache;
  /** Built on first use: some callers make an instance for every key. */
  private _providers: HashProviders | undefined;

  constructor(options?: HasheryOptions) {
    super(options);
    this.parse = checkFunction("parse", options?.parse ?? JSON.parse);
    this.stringify = checkFunction("stringify", options?.stringify ?? JSON.stringify);
    this.defaultAlgorithm = options?.defaultAlgorithm ?? "SHA-256";
    this.defaultAlgorithmSync = options?.defaultAlgorithmSync ?? "djb2";
    this._fallback = options?.fallback ?? true;
    this._mapping = checkMapping(options?.mapping ?? "even");
    this._digests = new DigestCache(new Cache(options?.cache));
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
      for (const provider of providers) this._digests.adopt(provider);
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
    return this._digests.cache;
  }

  /** Adds providers, and any built-in one whose name is free. Never removes one. */
  loadProviders(providers?: HashProvider[], options?: HasheryLoadProviderOptions): void {
    const registry = this.providers;
    registry.loadProviders(providers ?? []);
    if (options?.includeBase === false) return;
    registry.loadProviders(createBaseProviders().filter((p) => !registry.providers.has(p.name)));
  }

  /** The digest of the UTF-8 bytes of `stringify(data)`, in hex unless `encoding` says otherwise. */
  async toHash(data: unknown, options?: HasheryToHashOptions): Promise<string> {
    return digestText(
      (await this._hash(data, options?.maxLength, options, options?.encoding)).digest,
    );
  }

  /** Like `toHash`, for providers that can hash synchronously. */
  toHashSync(data: unknown, options?: HasheryToHashOptions): string {
    return digestText(this._hashSync(data, options?.maxLength, options, options?.encoding).digest);
  }

  /** An integer from `min` to `max`, both included, that depends only on the hash of `data`. */
  async toNumber(data: unknown, options?: HasheryToNumberOptions): Promise<number> {
    const range = this._range(options);
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    // As in hashery, a subclass that overrides toHash changes its numbers too.
    const algorithm = options?.algorithm ?? this.defaultAlgorithm;
    const { digest, provider } =
      this.toHash === Hashery.prototype.toHash
        ? await this._hash(data, maxLength, options)
        : {
            digest: await this.toHash(data, { algorithm, maxLength, fallback: options?.fallback }),
            provider: this._resolve(false, QUIET, algorithm),
          };
    return toRange(digest, provider, range, this);
  }

  /** Like `toNumber`, for providers that can hash synchronously. */
  toNumberSync(data: unknown, options?: HasheryToNumberOptions): number {
    const range = this._range(options);
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    const algorithm = options?.algorithm ?? this.defaultAlgorithmSync;
    const { digest, provider } =
      this.toHashSync === Hashery.prototype.toHashSync
        ? this._hashSync(data, maxLength, options)
        : {
            digest: this.toHashSync(data, { algorithm, maxLength, fallback: options?.fallback }),
            provider: this._resolve(true, QUIET, algorithm),
          };
    return toRange(digest, provider, range, this);
  }

  /**
   * The digest of raw input: a string (as UTF-8), bytes, a Blob or a stream. No stringify, cache
   * or hooks. It takes hold of a stream at once, and releases it if it then rejects.
   */
  async digest(input: DigestInput, options?: HasheryDigestOptions): Promise<string> {
    return digestInput(input, () => this._resolve(false, options), options);
  }

  /** Web streams that pass chunks on unchanged, and the `digest` of all that passed. */
  createDigestStream<T extends string | Bytes = Uint8Array>(
    options?: HasheryDigestOptions,
  ): DigestStream<T> & PipelineStage<T> {
    const pair = createDigestStream<T>(() => this._resolve(false, options), options);
    return pair as DigestStream<T> & PipelineStage<T>;
  }

  /** The digest of a string (as UTF-8) or bytes. No stringify, cache or hooks. */
  digestSync(input: string | Bytes, options?: HasheryDigestSyncOptions): string {
    const output = checkOutput(options?.maxLength, options?.encoding);
    const provider = this._resolve(true, options);
    return digestText(
      encodeDigest(invokeSync(provider, toChunk(input, "input")), provider, output),
    );
  }

  /** A hasher to feed by hand. Only making it is async, as that may load faster code. */
  async createHasher(options?: HasheryToHashOptions): Promise<IncrementalHasher> {
    const output = checkOutput(options?.maxLength, options?.encoding);
    return createHasher(this._resolve(false, options), output);
  }

  /** Like `createHasher`, for providers that can hash synchronously. */
  createHasherSync(options?: HasheryToHashOptions): IncrementalHasher {
    const output = checkOutput(options?.maxLength, options?.encoding);
    return createHasherSync(this._resolve(true, options), output);
  }

  // The way of a value: before hook, stringify, cache, provider, encode and truncate, after hook.
  // The two methods list the same steps and differ only in waiting.

  private async _hash(
    data: unknown,
    maxLength?: number,
    options?: AlgorithmOptions,
    encoding?: Encoding,
  ): Promise<Hashed> {
    const request = { data, algorithm: options?.algorithm ?? this.defaultAlgorithm, maxLength };
    if (this._isHooked()) await this.beforeHook("toHash", request);
    const output = checkOutput(request.maxLength, encoding);
    const provider = this._resolve(false, options, request.algorithm);
    const result = this._digest(provider, request.data, invoke);
    const digest = encodeDigest(
      typeof result === "object" ? await result : result,
      provider,
      output,
    );
    if (!this._isHooked()) return { digest, provider };
    const context = afterContext(request.data, digest, provider);
    await this.afterHook("toHash", context);
    return { digest: checkString("hash", context.hash), provider };
  }

  private _hashSync(
    data: unknown,
    maxLength?: number,
    options?: AlgorithmOptions,
    encoding?: Encoding,
  ): Hashed {
    const request = { data, algorithm: options?.algorithm ?? this.defaultAlgorithmSync, maxLength };
    const hooked = this._isHooked();
    if (hooked) this.hookSync("before:toHashSync", request);
    const output = checkOutput(request.maxLength, encoding);
    const provider = this._resolve(true, options, request.algorithm);
    const digest = encodeDigest(this._digest(provider, request.data, invokeSync), provider, output);
    if (!hooked) return { digest, provider };
    const context = afterContext(request.data, digest, provider);
    this.hookSync("after:toHashSync", context);
    return { digest: checkString("hash", context.hash), provider };
  }

  private _digest<P extends HashProvider, D extends DigestResult>(
    provider: P,
    data: unknown,
    hash: (provider: P, text: string) => D,
  ): D | Digest {
    // A plain string key is hashed before the cache is asked, as that is faster than its JSON.
    const quoted = invokeQuoted(provider, this.stringify, data);
    if (quoted !== undefined) return this._digests.getQuoted(provider, data as string, quoted);
    const text = toText(this, data);
    if (text === undefined && data !== undefined) {
      this.emit("warn", `stringify has no text for this ${typeof data}; it hashes as empty input.`);
    }
    const advice = text === "{}" && jsonAdvice(data);
    if (advice) this._warnOnce(advice, advice);
    return this._digests.get(provider, text ?? "", hash);
  }

  private _resolve(sync: true, options?: AlgorithmOptions, name?: string): SyncProvider;
  private _resolve(sync: false, options?: AlgorithmOptions, name?: string): HashProvider;
  private _resolve(
    sync: boolean,
    options?: AlgorithmOptions,
    name = options?.algorithm,
  ): HashProvider {
    const registry = this._providers ?? sharedRegistry();
    const standby = sync ? this.defaultAlgorithmSync : this.defaultAlgorithm;
    const asked = name ?? standby;
    let provider = registry.get(asked);
    if (!provider) {
      const missing = `Invalid algorithm '${asked}' not found.`;
      const advice = registerAdvice(asked);
      const mayFallBack = (options?.fallback ?? this._fallback) && !isKeyed(asked);
      if (!mayFallBack) throw new Error(missing + advice);
      const warning = `${missing} Falling back to default algorithm '${standby}'.`;
      if (options !== QUIET) this._warnOnce(foldName(asked), warning, advice);
      provider = defaultProvider(registry, standby, sync);
    }
    return sync && !provider.toHashSync ? refuseSync(registry, asked) : provider;
  }

  private _range(options?: HasheryToNumberOptions): Range {
    return checkRange(options?.min ?? 0, options?.max ?? 100, options?.mapping ?? this._mapping);
  }
}
