// How an async call gets the fastest hasher of a provider.

import { isPromise } from "../util/check.js";
import { isIncremental } from "./invoke.js";
import type { AsyncHasher, Hasher, HashProvider } from "./provider.js";

export type AnyHasher = Hasher | AsyncHasher;

/** False for a provider that can only hash all of its input at once. */
export function hasHasher(provider: HashProvider): boolean {
  return !provider.bytesOnly && !!(provider.createHasher ?? provider.createAsyncHasher);
}

/** The fastest hasher that the provider has, if any. */
export function fastestHasher(provider: HashProvider): AnyHasher | Promise<AnyHasher> | undefined {
  if (provider.bytesOnly) return undefined;
  return provider.createAsyncHasher ? provider.createAsyncHasher() : provider.createHasher?.();
}

/** The provider's own hasher, if it has one that is there at once. */
export function syncHasherOf(provider: HashProvider): Hasher | undefined {
  const hasher = isIncremental(provider) ? provider.createHasher?.() : undefined;
  if (!isPromise(hasher)) return hasher;
  hasher.then(undefined, () => {});
  return undefined;
}
