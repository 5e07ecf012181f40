import type { HookifiedOptions } from "hookified";
import type { RangeMapping } from "../buckets/range.js";
import type { HashProvider } from "../contract/provider.js";
import type { StreamOptions } from "../stream/task.js";
import type { StringifyFn } from "../util/stringify.js";
import type { CacheOptions } from "./cache.js";

export type ParseFn = (data: string) => unknown;

/** The algorithms that are registered by default. */
export type HashAlgorithm =
  "SHA-256" | "SHA-384" | "SHA-512" | "djb2" | "fnv1" | "murmur" | "crc32";

/** Any provider's name. The intersection keeps editors suggesting the default ones. */
export type AlgorithmName = HashAlgorithm | (string & {});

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
  /** For sync methods. Default: 'djb2'. */
  defaultAlgorithmSync?: AlgorithmName;
  cache?: CacheOptions;
  /** Default: 'even'. */
  mapping?: RangeMapping;
};

export type HasheryToHashOptions = {
  algorithm?: AlgorithmName;
  /** Keeps this many leading characters. Default: 0, which keeps all. */
  maxLength?: number;
};

export type HasheryToNumberOptions = {
  algorithm?: AlgorithmName;
  /** Inclusive. Default: 0. */
  min?: number;
  /** Inclusive. Default: 100. */
  max?: number;
  /** How many leading hex digits of the digest count; 0 for all. Default: 16. */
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
