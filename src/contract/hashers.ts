// How an async call gets the fastest hasher of a provider.

import { accelerator } from "#platform/accelerator";
import { isPromise } from "../util/check.js";
import { isIncremental } from "./invoke.js";
import type { AsyncHasher, Hasher, HashProvider, StandardName } from "./provider.js";

export type AnyHasher = Hasher | AsyncHasher;

/** The provider's algorithm, on a platform where one call of `toHash` may beat its hasher. */
export function acceleratedAs(provider: HashProvider): StandardName | undefined {
  return accelerator && isIncremental(provider) ? provider.sameDigestsAs : undefined;
}

/** False for a provider that can only hash all of its input at once. */
export function hasHasher(provider: HashProvider): boolean {
  return !provider.bytesOnly && !!(provider.createHasher ?? provider.createAsyncHasher);
}

/** The fastest hasher that the provider has or can load, if any. */
export function loadHasher(provider: HashProvider): AnyHasher | Promise<AnyHasher> | undefined {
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
