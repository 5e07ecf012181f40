import { hmac as noble } from "@noble/hashes/hmac.js";
import { createHasher } from "@noble/hashes/utils.js";
import { fromNoble } from "../noble.js";
import type { Hmac, IsSameText } from "../types.js";
import { startSha } from "./sha.js";

export const hmac: Hmac = (name, key) =>
  fromNoble(
    noble.create(
      createHasher(() => startSha(name)),
      key,
    ),
  );

/** Web Crypto compares only asynchronously. This loop has no branch on what it reads. */
export const isSameText: IsSameText = (a, b) => {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a.charCodeAt(i) ^ b.charCodeAt(i);
  return difference === 0;
};
