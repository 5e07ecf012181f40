import { checkSignal, throwIfAborted } from "../../stream/abort.js";
import type { SignalOption } from "../../util/host.js";
import { checkUsage, isOptions } from "../../util/usage.js";
import { digestBlobs } from "../blobs/read.js";
import { BlobWalker } from "../blobs/walker.js";
import { checkFingerprintOptions, encodeFingerprint, INSTEAD } from "./fingerprint.js";
import { FINGERPRINT_OPTIONS, type FingerprintOptions, usageOf } from "./options.js";
import { TextHasher } from "./text-hasher.js";

export type FingerprintAsyncOptions<T = Record<string, unknown>> = FingerprintOptions<T> & {
  /** Stops the reading of Blobs. The call rejects with the signal's reason. */
  signal?: SignalOption;
};

const USAGE = /* @__PURE__ */ usageOf(
  "fingerprintAsync",
  /* @__PURE__ */ FINGERPRINT_OPTIONS.concat("signal"),
  INSTEAD,
);

/**
 * Like `fingerprint`, and it also reads the Blobs and Files in the value. A File's name and type
 * count too. The value itself is read before the call returns, so it may be changed afterwards.
 *
 * @example
 * ```js
 * import { fingerprintAsync } from "hashwright/canonical";
 *
 * const keyOf = (name) => fingerprintAsync({ photo: new File(["abc"], name) });
 * (await keyOf("a.png")) === (await keyOf("b.png")); // => false
 * ```
 */
export function fingerprintAsync<T>(
  value: unknown,
  options?: FingerprintAsyncOptions<T>,
): Promise<string>;
/** As a callback of `map` and its kin. */
export function fingerprintAsync(value: unknown): Promise<string>;
// `Parameters<typeof fingerprintAsync>` reads the last signature.
export function fingerprintAsync<T>(
  value: unknown,
  options?: FingerprintAsyncOptions<T>,
): Promise<string>;
export async function fingerprintAsync<T>(
  value: unknown,
  given?: FingerprintAsyncOptions<T>,
): Promise<string> {
  checkUsage("fingerprintAsync", arguments, USAGE);
  const options = isOptions(given) ? given : undefined;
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
