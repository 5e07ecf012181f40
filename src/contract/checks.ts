// Checks a provider, and what it gives.

import { checkName, fail } from "../util/check.js";
import type { HashProvider } from "./provider.js";

export function checkProvider(provider: HashProvider): HashProvider {
  const isBareFunction = typeof provider === "function" && !(provider as HashProvider).toHash;
  if (Object(provider) !== provider || isBareFunction)
    fail("provider", "an object such as new XXH128()", provider);
  const name = checkName("provider name", provider.name);
  const { toHash, toHashSync } = provider;
  if (typeof toHash !== "function") fail(`toHash of provider '${name}'`, "a function", toHash);
  if (toHashSync != null && typeof toHashSync !== "function") {
    fail(`toHashSync of provider '${name}'`, "a function", toHashSync);
  }
  return provider;
}

export function checkDigest(provider: HashProvider, digest: unknown): string {
  return typeof digest === "string"
    ? digest
    : fail(`The digest from provider '${provider.name}'`, "a string", digest);
}
