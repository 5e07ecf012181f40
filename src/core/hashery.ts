import {
  checkMapping,
  checkRange,
  type Range,
  type RangeMapping,
  toRange,
} from "../buckets/range.js";
import { invoke, invokeQuoted, invokeSync } from "../contract/invoke.js";
import {
  checkOutput,
  type Digest,
  type DigestResult,
  digestText,
  encodeDigest,
  type Hashed,
} from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { digestSource } from "../stream/digest.js";
import {
  createDigestStream,
  type DigestStream,
  type PipelineStage,
} from "../stream/digest-stream.js";
import { createHasher, createHasherSync, type IncrementalHasher } from "../stream/incremental.js";
import type { DigestInput } from "../stream/input.js";
import { openSource } from "../stream/sources/open.js";
import { type Bytes, toChunk } from "../util/bytes.js";
import { checkBoolean, checkCount, checkFunction, checkString, fail } from "../util/check.js";
import type { Encoding } from "../util/encodings.js";
import { byStructure, type StringifyFn, toText } from "../util/stringify.js";
import { checkMethod, checkUsage, type Usage } from "../util/usage.js";
import { Cache } from "./cache.js";
import { DigestCache } from "./digest-cache.js";
import { Hooks } from "./hooks.js";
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
  afterContext,
  algorithmOf,
  beforeContext,
  type NameOrProvider,
  type Request,
  takeChanges,
} from "./request.js";
import { createBaseProviders, DEFAULT, DEFAULT_SYNC, Resolver } from "./resolve.js";
import * as usages from "./usages.js";

const BY_STRUCTURE = /* @__PURE__ */ byStructure("new Hashery({ stringify: canonical })");

/** The members as they are without a subclass or a spy. */
const own = (): Hashery => Hashery.prototype;

/** Turns any value into a hash, or into a number in a range. */
export class Hashery extends Hooks {
  /** The inverse of `stringify`, for callers. Hashing never uses it. */
  parse: ParseFn;
  /** Turns a value into the text that is hashed. Under JSON.stringify, what that loses is refused. */
  stringify: StringifyFn;
  private readonly _resolver: Resolver;
  private readonly _mapping: RangeMapping;
  private readonly _digests: DigestCache;

  constructor(options?: HasheryOptions) {
    super(options);
    // A subclass may have options of its own among them.
    const isOurs = arguments.length > 0 && this.constructor === own().constructor;
    if (isOurs) checkUsage("new Hashery", arguments, usages.CONSTRUCTOR);
    this.parse = checkFunction("parse", options?.parse ?? JSON.parse);
    this.stringify = checkFunction("stringify", options?.stringify ?? JSON.stringify);
    this._resolver = new Resolver(options, (...warning) => this._warnOnce(...warning));
    this._mapping = checkMapping(options?.mapping ?? "even");
    const cache = options?.cache;
    this._digests = new DigestCache(
      new Cache(typeof cache === "boolean" ? { enabled: cache } : cache),
    );
    const includeBase = checkBoolean("includeBase", options?.includeBase ?? true);
    if (options?.providers || !includeBase) {
      this._resolver.registry = new HashProviders();
      this.loadProviders(options?.providers, { includeBase });
    }
  }

  /** The algorithm of async calls that name none, or an unknown one. */
  get defaultAlgorithm(): AlgorithmName {
    return this._resolver.asyncDefault ?? DEFAULT;
  }

  set defaultAlgorithm(name: AlgorithmName) {
    this._resolver.asyncDefault = name;
  }

  /** The same for sync calls. Until it is set, `digestSync` and `createHasherSync` have none. */
  get defaultAlgorithmSync(): AlgorithmName {
    return this._resolver.syncDefault ?? DEFAULT_SYNC;
  }

  set defaultAlgorithmSync(name: AlgorithmName) {
    this._resolver.syncDefault = name;
  }

  /** The registry in which algorithms are looked up. */
  get providers(): HashProviders {
    if (!this._resolver.registry) {
      const providers = createBaseProviders();
      this._resolver.registry = new HashProviders({ providers });
      // They take over the entries of the shared providers, which give the same digests.
      for (const provider of providers) this._digests.adopt(provider);
    }
    return this._resolver.registry;
  }

  set providers(registry: HashProviders) {
    if (!registry?.providers) fail("providers", "a HashProviders", registry);
    this._resolver.registry = registry;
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
    this._checkCall("loadProviders", arguments, usages.LOAD_PROVIDERS);
    const includeBase = checkBoolean("includeBase", options?.includeBase ?? true);
    const registry = this.providers;
    registry.loadProviders(providers ?? []);
    if (!includeBase) return;
    registry.loadProviders(createBaseProviders().filter((p) => !registry.providers.has(p.name)));
  }

  /**
   * The digest of `stringify(data)`, by default the SHA-256 of its JSON. So the order of keys
   * matters, and an instance counts by its fields or its `toJSON`. For cache keys, use `fingerprint`.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * await new Hashery().toHash({ userId: 123 }, { maxLength: 12 }); // => "d778b010f35e"
   * ```
   */
  async toHash(data: unknown, options?: HasheryToHashOptions): Promise<string> {
    this._checkCall("toHash", arguments, usages.TO_HASH);
    return digestText(
      (await this._hash(data, options?.maxLength, options, options?.encoding)).digest,
    );
  }

  /**
   * Like `toHash`, but the default is djb2, whose 32 bits collide too often for a cache key.
   * `maxLength` keeps its worst digits, so for a short hash pass `algorithm: "murmur"`.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * new Hashery().toHashSync({ userId: 123 }, { algorithm: "crc32" }); // => "c8059a01"
   * ```
   */
  toHashSync(data: unknown, options?: HasheryToHashOptions): string {
    this._checkCall("toHashSync", arguments, usages.TO_HASH);
    return digestText(this._hashSync(data, options?.maxLength, options, options?.encoding).digest);
  }

  /**
   * An integer from `min` to `max`, both included, that depends only on the hash of `data`. The
   * default is SHA-256, so it gives other numbers than `toNumberSync`.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * await new Hashery().toNumber("user:123", { max: 99 }); // => 82
   * ```
   */
  async toNumber(data: unknown, options?: HasheryToNumberOptions): Promise<number> {
    this._checkCall("toNumber", arguments, usages.TO_NUMBER);
    const range = this._range(options);
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    if (this.toHash !== own().toHash) {
      const passed = this._forOverride(false, maxLength, options);
      return toRange(this._ofOverride(false, await this.toHash(data, passed), passed), range, this);
    }
    return toRange(await this._hash(data, maxLength, options), range, this);
  }

  /**
   * Like `toNumber`, but the default is djb2, so it gives other numbers. For shards, choose
   * `mapping: "jump"` from the start, or a change of `max` moves nearly every key.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * new Hashery().toNumberSync("user:123", { max: 15, mapping: "jump" }); // => 3
   * ```
   */
  toNumberSync(data: unknown, options?: HasheryToNumberOptions): number {
    this._checkCall("toNumberSync", arguments, usages.TO_NUMBER);
    const range = this._range(options);
    const maxLength = checkCount("hashLength", options?.hashLength ?? 16);
    if (this.toHashSync !== own().toHashSync) {
      const passed = this._forOverride(true, maxLength, options);
      return toRange(this._ofOverride(true, this.toHashSync(data, passed), passed), range, this);
    }
    return toRange(this._hashSync(data, maxLength, options), range, this);
  }

  /**
   * The digest of raw input: a string (as UTF-8), bytes, a Blob or a stream. No stringify, cache
   * or hooks. From the call on, a stream is the digest's alone. To save or send it too, use
   * `createDigestStream`.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * await new Hashery().digest(new Blob(["abc"]), { maxLength: 16 }); // => "ba7816bf8f01cfea"
   * ```
   */
  async digest(input: DigestInput, options?: HasheryDigestOptions): Promise<string> {
    const findProvider = (): HashProvider => {
      this._checkCall("digest", arguments, usages.DIGEST);
      return this._resolver.resolveRaw(this, false, options);
    };
    return digestSource(openSource(input), findProvider, options);
  }

  /** Web streams that pass chunks on unchanged, and the `digest` of all that passed. */
  createDigestStream<T extends string | Bytes = Uint8Array>(
    options?: HasheryDigestOptions,
  ): DigestStream<T> & PipelineStage<T> {
    this._checkCall("createDigestStream", arguments, usages.CREATE_DIGEST_STREAM);
    const findProvider = () => this._resolver.resolveRaw(this, false, options);
    return createDigestStream<T>(findProvider, options) as DigestStream<T> & PipelineStage<T>;
  }

  /**
   * The digest of a string (as UTF-8) or bytes. No stringify, cache or hooks. It needs an
   * algorithm. For the digest of `sha256sum`, call `sha256` from 'hashwright/algorithms'.
   *
   * @example
   * ```js
   * import { Hashery } from "hashwright";
   *
   * new Hashery().digestSync("hello world", { algorithm: "crc32" }); // => "0d4a1185"
   * ```
   */
  digestSync(input: string | Bytes, options?: HasheryDigestSyncOptions): string {
    this._checkCall("digestSync", arguments, usages.DIGEST_SYNC);
    const output = checkOutput(options?.maxLength, options?.encoding);
    const provider = this._resolver.resolveRaw(this, true, options);
    return digestText(
      encodeDigest(invokeSync(provider, toChunk(input, "input")), provider, output),
    );
  }

  /** A hasher to feed by hand. Only making it is async, as that may compile faster code. */
  async createHasher(options?: HasheryToHashOptions): Promise<IncrementalHasher> {
    this._checkCall("createHasher", arguments, usages.CREATE_HASHER);
    const output = checkOutput(options?.maxLength, options?.encoding);
    return createHasher(this._resolver.resolveRaw(this, false, options), output);
  }

  /** Like `createHasher`, but it needs an algorithm. */
  createHasherSync(options?: HasheryToHashOptions): IncrementalHasher {
    this._checkCall("createHasherSync", arguments, usages.CREATE_HASHER);
    const output = checkOutput(options?.maxLength, options?.encoding);
    return createHasherSync(this._resolver.resolveRaw(this, true, options), output);
  }

  // The way of a value: before hook, stringify, cache, provider, encode and truncate, after hook.
  // The two methods list the same steps and differ only in waiting.

  private async _hash(
    data: unknown,
    maxLength?: number,
    options?: AlgorithmOptions,
    encoding?: Encoding,
  ): Promise<Hashed> {
    const algorithm = options?.algorithm ?? this._resolver.defaultOf(this, false);
    const request = { data, algorithm, maxLength };
    const fallback = options?.fallback;
    if (this._isHooked()) {
      const context = beforeContext(request);
      const waiting = this._beforeToHash(context);
      if (waiting) await waiting;
      takeChanges(request, context, options);
    }
    const output = checkOutput(request.maxLength, encoding);
    const provider = this._resolver.resolve(this, false, request.algorithm, fallback);
    const result = this._digest(provider, request, invoke);
    const whole = typeof result === "object" ? await result : result;
    const digest = encodeDigest(whole, provider, output);
    if (!this._isHooked()) return { digest, provider, isCut: digest !== whole };
    const context = afterContext(request.data, digest, provider);
    await this.afterHook("toHash", context);
    return { digest: checkString("hash", context.hash), provider, isCut: digest !== whole };
  }

  private _hashSync(
    data: unknown,
    maxLength?: number,
    options?: AlgorithmOptions,
    encoding?: Encoding,
  ): Hashed {
    const algorithm = options?.algorithm ?? this._resolver.defaultOf(this, true);
    const request = { data, algorithm, maxLength };
    const hooked = this._isHooked();
    if (hooked) {
      const context = beforeContext(request);
      this.hookSync("before:toHashSync", context);
      takeChanges(request, context, options);
    }
    const output = checkOutput(request.maxLength, encoding);
    const provider = this._resolver.resolve(this, true, request.algorithm, options?.fallback);
    const whole = this._digest(provider, request, invokeSync);
    const digest = encodeDigest(whole, provider, output);
    if (!hooked) return { digest, provider, isCut: digest !== whole };
    const context = afterContext(request.data, digest, provider);
    this.hookSync("after:toHashSync", context);
    return { digest: checkString("hash", context.hash), provider, isCut: digest !== whole };
  }

  private _digest<P extends HashProvider, D extends DigestResult>(
    provider: P,
    { data, algorithm }: Request,
    hash: (provider: P, text: string) => D,
  ): D | Digest {
    // The cache is keyed by name, so it does not serve a provider that was passed to the call.
    const foundByName = typeof algorithm !== "object";
    // A plain string key is hashed before the cache is asked, as that is faster than its JSON.
    const quoted = invokeQuoted(provider, this.stringify, data);
    if (quoted !== undefined) {
      return foundByName ? this._digests.getQuoted(provider, data as string, quoted) : quoted;
    }
    const text = toText(this, data, BY_STRUCTURE);
    return foundByName ? this._digests.get(provider, text, hash) : hash(provider, text);
  }

  // As in hashery, a subclass that overrides toHash or toHashSync changes its numbers too.

  private _forOverride(sync: boolean, maxLength: number, options?: AlgorithmOptions) {
    const algorithm = options?.algorithm ?? this._resolver.defaultOf(this, sync);
    const passed = { algorithm, maxLength, fallback: options?.fallback };
    algorithmOf.set(passed, algorithm);
    return passed;
  }

  private _ofOverride(sync: boolean, digest: string, passed: { maxLength: number }): Hashed {
    const algorithm = algorithmOf.get(passed) as NameOrProvider;
    const provider = this._resolver.resolveQuietly(this, sync, algorithm);
    return { digest, provider, isCut: Object(digest).length === passed.maxLength };
  }

  private _range(options?: HasheryToNumberOptions): Range {
    return checkRange(options?.min ?? 0, options?.max ?? 100, options?.mapping ?? this._mapping);
  }

  private _checkCall(method: keyof Hashery, args: IArguments, usage: Usage): void {
    // Most calls have nothing to check, and finding an override by its name is slow.
    if (args.length > usage.arity) checkMethod<Hashery>(this, own(), method, args, usage);
  }
}
