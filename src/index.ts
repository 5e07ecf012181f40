export type { RangeMapping } from "./buckets/range.js";
export type { AsyncHasher, Hasher, HashProvider } from "./contract/provider.js";
export { Cache, type CacheOptions } from "./core/cache.js";
export { Hashery } from "./core/hashery.js";
export type {
  AfterHashContext,
  BeforeHashContext,
  HookContexts,
  HookHandler,
} from "./core/hooks.js";
export type {
  HashAlgorithm,
  HasheryDigestOptions,
  HasheryDigestSyncOptions,
  HasheryLoadProviderOptions,
  HasheryOptions,
  HasheryToHashOptions,
  HasheryToHashSyncOptions,
  HasheryToNumberOptions,
  HasheryToNumberSyncOptions,
  OptInAlgorithm,
  ParseFn,
} from "./core/options.js";
export {
  HashProviders,
  type HashProvidersGetOptions,
  type HashProvidersOptions,
} from "./core/registry.js";
export { CRC } from "./providers/crc.js";
export { DJB2 } from "./providers/djb2.js";
export { FNV1 } from "./providers/fnv.js";
export { Murmur } from "./providers/murmur.js";
export {
  WebCrypto,
  type WebCryptoHashAlgorithm,
  type WebCryptoOptions,
} from "./providers/web-crypto.js";
export type { DigestStream } from "./stream/digest-stream.js";
export type { IncrementalHasher } from "./stream/incremental.js";
export type { DigestInput } from "./stream/input.js";
export type { Bytes } from "./util/bytes.js";
export type { Encoding } from "./util/encodings.js";
export type { StringifyFn } from "./util/stringify.js";
