import { fail } from "../util/check.js";

export function checkSignal(signal?: AbortSignal): AbortSignal | undefined {
  return signal && !signal.addEventListener ? fail("signal", "an AbortSignal", signal) : signal;
}

/** The signals of older polyfills have no reason. */
const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? new Error("Aborted") : signal.reason;

export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw reasonOf(signal);
}

/** Settles as `work` does, or rejects as soon as the signal aborts, even during a stalled read. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { once: true });
    work.finally(() => signal.removeEventListener("abort", abort)).then(resolve, reject);
  });
}
