import type { CreateAsync, HashAsync, Sha } from "../types.js";
import { hashBySubtle, hasSubtle } from "./subtle.js";

/** Up to this length, JavaScript is done before a trip through Web Crypto would be. */
const MAX_SHORT = 1024;
/** A page that has made this many short calls is likely to gain from loading the JavaScript. */
const CALLS_BEFORE_LOADING = 256;

let shortCalls = 0;
let loaded: Sha | undefined;

async function load(): Promise<Sha> {
  loaded ??= (await import("./sha.js")).sha;
  return loaded;
}

export const hashAsync: HashAsync = (name, input) => {
  if (input.length <= MAX_SHORT) {
    if (loaded) return loaded(name).hash(input);
    // If it never arrives, Web Crypto goes on doing the work.
    if (++shortCalls === CALLS_BEFORE_LOADING) load().catch(() => {});
  }
  if (hasSubtle()) return hashBySubtle(name, input);
  // The caller may reuse its bytes while the fallback loads.
  const copy = typeof input === "string" ? input : new Uint8Array(input);
  return load().then((sha) => sha(name).hash(copy));
};

/** Web Crypto cannot hash chunk by chunk. */
export const createAsync: CreateAsync = async (name) => (await load())(name).create();
