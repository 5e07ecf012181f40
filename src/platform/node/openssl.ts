import crypto from "node:crypto";
import type { Algorithm, CopyableHasher, ShaName } from "../types.js";
import { MAX_PART } from "./runtime.js";

export const opensslName = (name: ShaName): string => name.replace("SHA-", "sha");

export function updateInParts(hash: crypto.Hash, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += MAX_PART) {
    hash.update(bytes.subarray(at, at + MAX_PART));
  }
}

function toHasher(hash: crypto.Hash): CopyableHasher {
  return {
    update: (bytes) => updateInParts(hash, bytes),
    digest: () => hash.digest("hex"),
    copy: () => toHasher(hash.copy()),
  };
}

/** An algorithm that uses `hashWhole` for all the input that Node's bindings take in one call. */
export function fromOpenssl(hashWhole: Algorithm["hash"], create: Algorithm["create"]): Algorithm {
  return {
    create,
    hash(input) {
      if (typeof input === "string" || input.length <= MAX_PART) return hashWhole(input);
      const state = create();
      state.update(input);
      return state.digest();
    },
  };
}

export function opensslHash(name: string): Algorithm {
  return fromOpenssl(
    // Older versions of Bun and Deno have no crypto.hash.
    (input) => crypto.hash?.(name, input) ?? crypto.createHash(name).update(input).digest("hex"),
    () => toHasher(crypto.createHash(name)),
  );
}
