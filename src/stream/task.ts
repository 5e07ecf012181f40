import { checkOutput, type Output, type OutputOptions } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import { checkCount, checkFunction, fail } from "../util/check.js";

export type StreamOptions = OutputOptions & {
  /** Stops the job, which rejects with the signal's reason. */
  signal?: AbortSignal;
  /** `totalBytes` is given for strings, bytes and Blobs. */
  onProgress?: (bytesDone: number, totalBytes?: number) => void;
  /** The most bytes of a stream held for a provider without `createHasher`. Default: 256 MiB. */
  maxBuffer?: number;
};

/** One call's provider and checked options. */
export interface Task extends Pick<StreamOptions, "signal" | "onProgress"> {
  provider: HashProvider;
  output: Output;
  maxBuffer: number;
}

export function toTask(provider: HashProvider, given?: StreamOptions): Task {
  const { signal, onProgress, maxBuffer, maxLength, encoding } = given ?? {};
  if (signal && !signal.addEventListener) fail("signal", "an AbortSignal", signal);
  if (onProgress != null) checkFunction("onProgress", onProgress);
  return {
    provider,
    signal,
    onProgress,
    output: checkOutput(maxLength, encoding),
    maxBuffer: checkCount("maxBuffer", maxBuffer ?? 2 ** 28),
  };
}

/** The signals of older polyfills have no reason. */
const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? new Error("Aborted") : signal.reason;

export function throwIfAborted({ signal }: Task): void {
  if (signal?.aborted) throw reasonOf(signal);
}

/** Settles as `job` does, or rejects as soon as the signal aborts, even during a stalled read. */
export function untilAborted<T>(job: Promise<T>, { signal }: Task): Promise<T> {
  if (!signal) return job;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { once: true });
    job.finally(() => signal.removeEventListener("abort", abort)).then(resolve, reject);
  });
}
