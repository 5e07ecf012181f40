// The way of raw input: input -> source of chunks -> hasher -> encode, truncate.

import { invoke, isIncremental } from "../contract/invoke.js";
import { type Digest, digestText, encodeDigest } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { throwIfAborted, untilAborted } from "./abort.js";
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
  const { whole } = source;
  let { size } = source;
  if (whole !== undefined) {
    const inOneCall =
      whole.length <= SLICE || !(isIncremental(provider) || provider.createAsyncHasher);
    if (inOneCall && !options.onProgress) return invoke(provider, whole);
    if (typeof whole === "string") size = await countBytes(whole, options.signal);
  }
  // maxBuffer is for input that is not in memory already.
  const sink = new Sink(
    provider,
    whole === undefined ? options : { ...options, maxBuffer: Infinity },
    size,
  );
  try {
    await source.pipeTo(sink);
    return await sink.end();
  } finally {
    sink.close();
  }
}
