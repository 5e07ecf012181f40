import type { Hash } from "@noble/hashes/utils.js";
import { hexOfWords } from "../util/hex.js";
import { borrowUtf8 } from "../util/utf8.js";
import type { Algorithm } from "./types.js";

/** Puts a hash of @noble/hashes behind our interface. `fresh` is a state that has had no input. */
export function fromNoble<T extends Hash<T>>(fresh: T): Algorithm {
  // One state and one output serve every short input: making them takes as long as hashing.
  const state = fresh.clone();
  const digest = new Uint8Array(fresh.outputLen);
  const view = new DataView(digest.buffer);
  const finish = (hash: Hash<T>): string => {
    hash.digestInto(digest);
    return hexOfWords(view);
  };
  return {
    hash: (input) =>
      finish(fresh._cloneInto(state).update(typeof input === "string" ? borrowUtf8(input) : input)),
    create() {
      const hash = fresh.clone();
      return { update: (bytes) => void hash.update(bytes), digest: () => finish(hash) };
    },
  };
}
