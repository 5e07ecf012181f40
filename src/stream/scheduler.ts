// Keeps digests from holding the event loop. They all share one budget, but each waits on a task of
// its own: in Cloudflare Workers, one request must not wait on a promise of another.

import { nextTask } from "../platform/next-task.js";

// The event loop gets a turn after either. Some runtimes stop the clock while code runs.
const BUDGET_MS = 8;
const BUDGET_BYTES = 0x40_0000;

let deadline = 0;
let bytesLeft = 0;
let paused = 0;

/** Next.js treats a call of Date.now as dynamic data, and test runners freeze it. */
const now = (): number => (globalThis.performance ?? Date).now();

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
