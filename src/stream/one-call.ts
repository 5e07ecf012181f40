// In a browser, one call of Web Crypto is the fastest way to a SHA. It needs all of the input in
// memory and can block the page, so all digests together may give it only so many bytes at a time.

import { invoke } from "../contract/invoke.js";
import type { Digest } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import type { Chunk } from "../util/bytes.js";
import { isPromise } from "../util/check.js";
import { pause, shouldPause, spend } from "./scheduler.js";

let bytesInFlight = 0;

export const fitsOneCall = (limit: number, size: number): boolean =>
  limit > 0 && bytesInFlight + size <= limit;

export async function hashWithinBudget(
  provider: HashProvider,
  input: Chunk | Promise<Chunk>,
  size: number,
): Promise<Digest> {
  bytesInFlight += size;
  try {
    const digest = await invoke(provider, isPromise(input) ? await input : input);
    spend(size);
    if (shouldPause()) await pause();
    return digest;
  } finally {
    bytesInFlight -= size;
  }
}
