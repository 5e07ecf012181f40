import type { HookifiedOptions } from "hookified";
import type { RangeMapping } from "../buckets/range.js";
import type { OutputOptions } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import type { OPT_IN } from "../providers/names.js";
import type { StreamOptions } from "../stream/options.js";
import type { StringifyFn } from "../util/stringify.js";
import type { CacheOptions } from "./cache.js";

export type ParseFn = (data: string) => unknown;

/** The algorithms that are registered by default. */
export type HashAlgorithm =
  "SHA-256" | "SHA-384" | "SHA-512" | "djb2" | "fnv1" | "murmur" | "crc32";

/** The algorithms of 'hashwright/algorithms', which work once their providers are registered. */
export type OptInAlgorithm = keyof typeof OPT_IN | `HMAC-SHA-${1 | 256 | 384 | 512}`;

/** Any provider's name. The intersection keeps editors suggesting ours. */
export type AlgorithmName = HashAlgorithm | OptInAlgorithm | (string & {});

export type HasheryOptions = HookifiedOptions & {
  /** Kept for callers as the inverse of `stringify`; hashing never uses it. Default: JSON.parse. */
  parse?: ParseFn;
  /** Turns a value into the text that is hashed. Default: JSON.stringify. */
  stringify?: StringifyFn;
  /** More providers. One with a built-in's name takes its place. */
  providers?: HashProvider[];
  /** Whether to register the seven built-in providers. Default: true. */
  includeBase?: boolean;
  /** For async methods. Default: 'SHA-256'. */
  defaultAlgorithm?: AlgorithmName;
  /** For sync methods. Default: 'djb2' for values, and none for raw input. */
  defaultAlgorithmSync?: AlgorithmName;
  /** Whether toHash and toNumber meet an unknown algorithm with the default, or throw. Default: true. */
  fallback?: boolean;
  /** The options of the cache, or false to turn it off. */
  cache?: CacheOptions | boolean;
  /** Default: 'even'. */
  mapping?: RangeMapping;
};

export type AlgorithmOptions = {
  /** A registered name, or a provider, which needs no registering and is never cached. */
  algorithm?: AlgorithmName | HashProvider;
  /**
   * Whether an algorithm that is not registered gives the default. Default: the instance's, but
   * false for raw input, and for an algorithm that we ship.
   */
  fallback?: boolean;
};

export type HasheryToHashOptions = AlgorithmOptions & OutputOptions;

export type HasheryToNumberOptions = AlgorithmOptions & {
  /** Inclusive. Default: 0. */
  min?: number;
  /** Inclusive. Default: 100. */
  max?: number;
  /** How many leading hex digits of the digest count; 0 for all. djb2 needs 8. Default: 16. */
  hashLength?: number;
  /** Default: the instance's mapping. */
  mapping?: RangeMapping;
};

export type HasheryToHashSyncOptions = HasheryToHashOptions;

export type HasheryToNumberSyncOptions = HasheryToNumberOptions;

export type HasheryDigestSyncOptions = HasheryToHashOptions;

export type HasheryDigestOptions = HasheryToHashOptions & StreamOptions;

export type HasheryLoadProviderOptions = {
  /** Whether to add the built-in providers that are missing. Default: true. */
  includeBase?: boolean;
};
