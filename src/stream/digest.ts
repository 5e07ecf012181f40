// The way of raw input: input -> source of chunks -> hasher -> encode, truncate.

import { invoke, isIncremental } from "../contract/invoke.js";
import { type Digest, digestText, encodeDigest } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { throwIfAborted, untilAborted } from "./abort.js";
import { fitsOneShot, hashOneShot } from "./one-shot.js";
import { type CheckedOptions, checkOptions, type StreamOptions } from "./options.js";
import { Sink } from "./sink.js";
import { SLICE } from "./slicer.js";
import { countBytes } from "./sources/memory.js";
import { openSource } from "./sources/open.js";
import type { Source } from "./sources/source.js";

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
    const options = checkOptions(given);
    throwIfAborted(options.signal);
    const digest = await untilAborted(hash(source, provider, options), options.signal);
    return digestText(encodeDigest(digest, provider, options.output));
  } catch (error) {
    source.release(error);
    throw error;
  }
}

async function hash(
  source: Source,
  provider: HashProvider,
  options: CheckedOptions,
): Promise<Digest> {
  const { whole, readAll } = source;
  const inOneCall = !options.onProgress;
  if (inOneCall && whole !== undefined && (whole.length <= SLICE || !hasHasher(provider))) {
    return invoke(provider, whole);
  }
  const size = typeof whole === "string" ? await countBytes(whole, options.signal) : source.size;
  if (inOneCall && readAll && size !== undefined && fitsOneShot(provider, size)) {
    return hashOneShot(provider, readAll(), size);
  }
  // maxBuffer is for input that is not in memory already.
  const maxBuffer = whole === undefined ? options.maxBuffer : Infinity;
  const sink = new Sink(provider, { ...options, maxBuffer }, size);
  await source.pipeTo(sink);
  return sink.end();
}

function hasHasher(provider: HashProvider): boolean {
  return isIncremental(provider) || !!provider.createAsyncHasher;
}
