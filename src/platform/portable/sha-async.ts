import { nextTask } from "../next-task.js";
import type { CreateAsync, HashAsync, Sha } from "../types.js";
import { hashBySubtle, hasSubtle } from "./subtle.js";

/** Up to this length, JavaScript is done before a trip through Web Crypto would be. */
const MAX_SHORT = 1024;
/** A page that has made this many short calls is likely to gain from loading the JavaScript. */
const CALLS_BEFORE_LOADING = 256;

let shortCalls = 0;
let loaded: Sha | undefined;
let failed = false;

async function load(): Promise<Sha> {
  loaded ??= (await import("./sha.js")).sha;
  return loaded;
}

/** Chromium's Web Crypto answers without a turn of the event loop, and the code needs some to arrive. */
async function loadMeanwhile(digest: Promise<string>): Promise<string> {
  if (shortCalls === CALLS_BEFORE_LOADING) load().catch(() => (failed = true));
  return (await Promise.all([digest, nextTask()]))[0];
}

export const hashAsync: HashAsync = (name, input) => {
  const isShort = input.length <= MAX_SHORT;
  if (isShort && loaded) return loaded(name).hash(input);
  if (!hasSubtle()) {
    // The caller may reuse its bytes while the fallback loads.
    const copy = typeof input === "string" ? input : new Uint8Array(input);
    return load().then((sha) => sha(name).hash(copy));
  }
  const digest = hashBySubtle(name, input);
  const isDue = isShort && !failed && ++shortCalls % CALLS_BEFORE_LOADING === 0;
  return isDue ? loadMeanwhile(digest) : digest;
};

/** Web Crypto cannot hash chunk by chunk. */
export const createAsync: CreateAsync = async (name) => (await load())(name).create();
