import type { Hash } from "@noble/hashes/utils.js";
import { toView } from "../util/bytes.js";
import { hexOfWords } from "../util/hex.js";
import { borrowUtf8 } from "../util/utf8.js";
import type { Algorithm, CopyableHasher } from "./types.js";

export function nobleHasher<T extends Hash<T>>(hash: Hash<T>): CopyableHasher {
  return {
    update: (bytes) => void hash.update(bytes),
    digest: () => hexOfWords(toView(hash.digest())),
    copy: () => nobleHasher(hash.clone()),
  };
}

/** Puts a hash of @noble/hashes behind our interface. `fresh` is a state that has had no input. */
export function fromNoble<T extends Hash<T>>(fresh: T): Algorithm {
  // One state and one output serve every short input: making them takes as long as hashing.
  const state = fresh.clone();
  const digest = new Uint8Array(fresh.outputLen);
  const view = toView(digest);
  return {
    hash(input) {
      const bytes = typeof input === "string" ? borrowUtf8(input) : input;
      fresh._cloneInto(state).update(bytes).digestInto(digest);
      return hexOfWords(view);
    },
    create: () => nobleHasher(fresh.clone()),
  };
}
