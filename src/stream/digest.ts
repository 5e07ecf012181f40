// The way of raw input: input -> source of chunks -> hasher -> encode, truncate.

import { acceleratedAs, hasHasher } from "../contract/hashers.js";
import { invoke } from "../contract/invoke.js";
import { type Digest, digestText, encodeDigest } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { throwIfAborted, untilAborted } from "./abort.js";
import { LazyHasher } from "./lazy-hasher.js";
import { type CheckedStreamOptions, checkStreamOptions, type StreamOptions } from "./options.js";
import { Sink } from "./sink.js";
import { SLICE } from "./slicer.js";
import { countBytes } from "./sources/memory.js";
import { openSource } from "./sources/open.js";
import type { Source } from "./sources/source.js";
import { fitsSubtle, hashWithinBudget } from "./subtle-budget.js";

/** Up to this many bytes, one call of `toHash` beats a hasher in JavaScript, or compiling one. */
const NOT_WORTH_LOADING = 0x4_0000;

/** `Hashery.digest`. */
export async function digestInput(
  input: unknown,
  findProvider: () => HashProvider,
  options?: StreamOptions,
): Promise<string> {
  return digestSource(openSource(input), findProvider, options);
}

/** The provider is found in here, so that a failure to find it releases the source too. */
export async function digestSource(
  source: Source,
  findProvider: () => HashProvider,
  given?: StreamOptions,
): Promise<string> {
  try {
    const provider = findProvider();
    const options = checkStreamOptions(given);
    throwIfAborted(options.signal);
    const digest = await untilAborted(hash(source, provider, options), options.signal);
    return digestText(encodeDigest(digest, provider, options.output));
  } catch (error) {
    source.release(error);
    throw error;
  }
}

/** Chooses the route. Progress is reported only where the input goes chunk by chunk. */
async function hash(
  source: Source,
  provider: HashProvider,
  options: CheckedStreamOptions,
): Promise<Digest> {
  const { whole, readAll } = source;
  const { onProgress, signal } = options;
  const takesChunks = hasHasher(provider);

  // 1. Input in memory that is short, or that the provider cannot take in chunks: one call.
  if (!onProgress && whole !== undefined && (whole.length <= SLICE || !takesChunks)) {
    return invoke(provider, whole);
  }

  // Counting a string's bytes takes as long as encoding it, so it is done only for what needs it.
  const mustCount = typeof whole === "string" && (onProgress || fitsSubtle(provider, whole.length));
  const size = mustCount ? await countBytes(whole, signal) : source.size;

  // 2. In a browser, a SHA of input that is known to fit the budget: one call of Web Crypto.
  if (!onProgress && readAll && size !== undefined && fitsSubtle(provider, size)) {
    return hashWithinBudget(provider, readAll(), size);
  }

  // 3. Chunk by chunk. If the input ends before a hasher is worth loading, or the provider has
  // none, the chunks are collected for one call of toHash.
  const loadAfter = !takesChunks ? Infinity : acceleratedAs(provider) ? NOT_WORTH_LOADING : -1;
  // maxBuffer is for input that is not in memory already.
  const maxBuffer = takesChunks || whole !== undefined ? Infinity : options.maxBuffer;
  const sink = new Sink(new LazyHasher(provider, loadAfter, maxBuffer, size), options, size);
  // The caller may change its bytes once the call has returned, so they are hashed or copied now.
  if (typeof whole !== "object") await source.pipeTo(sink);
  else if (onProgress || !provider._outrunsCopy) await sink.write(new Uint8Array(whole));
  else {
    sink.writeNow(whole);
    await sink.backpressure();
  }
  return sink.end();
}
