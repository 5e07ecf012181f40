import crypto from "node:crypto";
import type { Algorithm, ShaName } from "../types.js";
import { MAX_PART } from "./runtime.js";

export const opensslName = (name: ShaName): string => name.replace("SHA-", "sha");

/** Puts a hash or an HMAC of node:crypto behind our interface. */
export function fromOpenssl(
  start: () => crypto.Hash | crypto.Hmac,
  hashShort = (input: string | Uint8Array): string => start().update(input).digest("hex"),
): Algorithm {
  const create: Algorithm["create"] = () => {
    const hash = start();
    return {
      update(bytes) {
        for (let at = 0; at < bytes.length; at += MAX_PART) {
          hash.update(bytes.subarray(at, at + MAX_PART));
        }
      },
      digest: () => hash.digest("hex"),
    };
  };
  return {
    create,
    hash(input) {
      if (typeof input === "string" || input.length <= MAX_PART) return hashShort(input);
      const state = create();
      state.update(input);
      return state.digest();
    },
  };
}

export function opensslHash(name: string): Algorithm {
  const oneShot = crypto.hash && ((input: string | Uint8Array) => crypto.hash(name, input));
  return fromOpenssl(() => crypto.createHash(name), oneShot);
}
