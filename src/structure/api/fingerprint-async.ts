import { checkSignal, throwIfAborted } from "../../stream/abort.js";
import type { SignalOption } from "../../util/globals.js";
import { digestBlobs } from "../blobs/read.js";
import { BlobWalker } from "../blobs/walker.js";
import {
  checkFingerprintOptions,
  encodeFingerprint,
  type FingerprintOptions,
} from "./fingerprint.js";
import { TextHasher } from "./text-hasher.js";

export type FingerprintAsyncOptions<T = Record<string, unknown>> = FingerprintOptions<T> & {
  /** Stops the reading of Blobs. The call rejects with the signal's reason. */
  signal?: SignalOption;
};

/**
 * Like `fingerprint`, and it also reads the Blobs and Files in the value. The value itself is read
 * before the call returns, so it may be changed afterwards.
 */
export async function fingerprintAsync<T>(
  value: unknown,
  options?: FingerprintAsyncOptions<T>,
): Promise<string> {
  const checked = checkFingerprintOptions(options);
  const signal = checkSignal(options?.signal);
  throwIfAborted(signal);
  const hasher = new TextHasher(checked.provider);
  const walker = new BlobWalker(checked.text, hasher);
  let text = walker.run(value);
  if (walker.blobs.size > 0) {
    // The next walk, by anyone, would reuse the buffer.
    text = text.slice();
    await digestBlobs(walker.blobs.values(), text, signal);
    text = walker.order.replay(text, hasher);
  }
  return encodeFingerprint(hasher.digest(text), checked);
}
