import { setImmediate } from "#platform/runtime";

/** The fake timers of Jest, Vitest and Sinon wait for the test to move their clock. */
const isReal = (timer: unknown): boolean =>
  typeof timer === "function" && !("clock" in timer || "mock" in timer);

/** Resolves after timers and I/O have had a turn, or at once if the host has no way to wait. */
export function nextTask(): Promise<void> {
  if (isReal(setImmediate)) return new Promise((resolve) => setImmediate?.(resolve));
  return new Promise((resolve) => {
    let port: MessagePort | undefined;
    const timer = isReal(globalThis.setTimeout) ? setTimeout(done, 0) : undefined;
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
