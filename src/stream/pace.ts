// The event loop gets a turn after either. Some runtimes stop the clock while code runs.
const MAX_BUSY_MS = 8;
const MAX_BUSY_BYTES = 0x40_0000;

/** Next.js treats a call of Date.now as dynamic data, and test runners freeze it. */
const now = (): number => (globalThis.performance ?? Date).now();

/** The fake timers of Jest, Vitest and Sinon wait for the test to move their clock. */
const isReal = (timer: unknown): boolean =>
  typeof timer === "function" && !("clock" in timer || "mock" in timer);

/** Resolves after timers and I/O have had a turn, or at once if the host has no way to wait. */
function nextTask(): Promise<void> {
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

/** Keeps one job from holding the event loop. */
export class Pace {
  private _restedAt = now();
  private _bytes = 0;

  /** Counts bytes that were handled, and tells whether it is time to `rest`. */
  isDue(bytes: number): boolean {
    this._bytes += bytes;
    return this._bytes >= MAX_BUSY_BYTES || now() - this._restedAt >= MAX_BUSY_MS;
  }

  async rest(): Promise<void> {
    await nextTask();
    this._restedAt = now();
    this._bytes = 0;
  }
}
