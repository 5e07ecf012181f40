// The way of raw input: input -> source of chunks -> hasher -> encode, truncate.

import { hasHasher } from "../contract/hashers.js";
import { invoke } from "../contract/invoke.js";
import { type Digest, digestText, encodeDigest } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { throwIfAborted, untilAborted } from "./abort.js";
import { LazyHasher } from "./lazy-hasher.js";
import { fitsOneCall, hashWithinBudget } from "./one-call.js";
import { type CheckedStreamOptions, checkStreamOptions, type StreamOptions } from "./options.js";
import { Sink } from "./sink.js";
import { SLICE } from "./slicer.js";
import { countBytes } from "./sources/memory.js";
import type { Source } from "./sources/source.js";

/** The most bytes of a stream that are collected in the hope of hashing it in one call. */
const MAX_COLLECTED = 0x4_0000;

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
  const limit = takesChunks ? (provider._oneCallLimit ?? 0) : 0;

  // 1. Input in memory that is short, or that the provider cannot take in chunks: one call.
  if (!onProgress && whole !== undefined && (whole.length <= SLICE || !takesChunks)) {
    return invoke(provider, whole);
  }

  // Counting a string's bytes takes as long as encoding it, so it is done only for what needs it.
  const mustCount = typeof whole === "string" && (onProgress || fitsOneCall(limit, whole.length));
  const size = mustCount ? await countBytes(whole, signal) : source.size;

  // 2. In a browser, input that is known to fit the limit: one call, as a rule of Web Crypto.
  if (!onProgress && readAll && size !== undefined && fitsOneCall(limit, size)) {
    return hashWithinBudget(provider, readAll(), size);
  }

  // 3. Chunk by chunk. If the input ends before a hasher pays, or the provider has none, the
  // chunks are collected for one call of toHash.
  const collected = !takesChunks ? Infinity : Math.min(limit, MAX_COLLECTED) || -1;
  // maxBuffer is for input that is not in memory already.
  const maxBuffer = takesChunks || whole !== undefined ? Infinity : options.maxBuffer;
  const sink = new Sink(new LazyHasher(provider, collected, maxBuffer, size), options, size);
  // The caller may change its bytes once the call has returned, so they are hashed or copied now.
  if (typeof whole !== "object") await source.pipeTo(sink);
  else if (onProgress || !provider._outrunsCopy) await sink.write(new Uint8Array(whole));
  else {
    sink.writeNow(whole);
    await sink.backpressure();
  }
  return sink.end();
}
