// Keeps digests from holding the event loop. They all share one budget, but each waits on a task of
// its own: in Cloudflare Workers, one request must not wait on a promise of another.

// The event loop gets a turn after either. Some runtimes stop the clock while code runs.
const BUDGET_MS = 8;
const BUDGET_BYTES = 0x40_0000;

let deadline = 0;
let bytesLeft = 0;
let paused = 0;

/** Next.js treats a call of Date.now as dynamic data, and test runners freeze it. */
const now = (): number => (globalThis.performance ?? Date).now();

/** The fake timers of Jest, Vitest and Sinon wait for the test to move their clock. */
const isReal = (timer: unknown): boolean =>
  typeof timer === "function" && !("clock" in timer || "mock" in timer);

/** Resolves after timers and I/O have had a turn, or at once if the host has no way to wait. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    let port: MessagePort | undefined;
    const timer = isReal(globalThis.setTimeout) ? setTimeout(done) : undefined;
    function done(): void {
      if (timer !== undefined) clearTimeout(timer);
      resolve();
      port?.close?.();
    }
    try {
      // Browsers hold a timer back for 4 ms, and for a second in a hidden tab; a message they do not.
      const channel = new MessageChannel();
      port = channel.port1;
      port.onmessage = done;
      channel.port2.postMessage(0);
    } catch {
      // jsdom has no MessageChannel, and that of Next's edge runtime throws.
      if (timer === undefined) done();
    }
  });
}

export function spend(bytes: number): void {
  bytesLeft -= bytes;
}

export function shouldPause(): boolean {
  return bytesLeft <= 0 || now() >= deadline;
}

/** Gives the event loop a turn, and then takes an equal share of the budget. */
export async function pause(): Promise<void> {
  paused++;
  await nextTask();
  deadline = now() + BUDGET_MS / paused;
  bytesLeft = BUDGET_BYTES / paused;
  paused--;
}
