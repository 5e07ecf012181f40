import { checkOutput, type Output, type OutputOptions } from "../contract/output.js";
import { checkCount, checkFunction } from "../util/check.js";
import type { SignalOption } from "../util/host.js";
import { checkSignal } from "./abort.js";

export type StreamOptions = OutputOptions & {
  /** Stops the digest, which rejects with the signal's reason. */
  signal?: SignalOption;
  /** `totalBytes` is given for strings, bytes and Blobs. */
  onProgress?: ((bytesDone: number, totalBytes?: number) => void) | undefined;
  /** The most bytes of a stream held for a provider without `createHasher`. Default: 256 MiB. */
  maxBuffer?: number;
};

export interface CheckedStreamOptions extends Pick<StreamOptions, "signal" | "onProgress"> {
  output: Output;
  maxBuffer: number;
}

export function checkStreamOptions(options?: StreamOptions): CheckedStreamOptions {
  const { signal, onProgress, maxBuffer, maxLength, encoding } = options ?? {};
  return {
    signal: checkSignal(signal),
    onProgress: onProgress == null ? undefined : checkFunction("onProgress", onProgress),
    output: checkOutput(maxLength, encoding),
    maxBuffer: checkCount("maxBuffer", maxBuffer ?? 2 ** 28),
  };
}
