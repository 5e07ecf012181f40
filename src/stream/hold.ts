// What must happen to a stream before `digest` returns, so that no byte flows past it. The rest is
// in ./source.ts, which a page fetches only when it needs it.

import { ignore } from "../util/check.js";
import type { Read, Reader } from "./input.js";

/** The input of `digest`, with what was taken from it or seen of it at the time of the call. */
export interface Held {
  input: unknown;
  /** For a web stream that nobody else had locked. */
  reader?: Reader;
  iterator?: AsyncIterator<unknown>;
  /** The first read of an iterator that we had not met. */
  first?: Promise<Read>;
  /** Whether a Node stream was flowing. Undefined for any other input. */
  flowing?: boolean | null;
  /** How many chunks a Node stream has given to anyone since, as `listener` counts them. */
  emitted?: number;
  listener?: (chunk?: unknown) => void;
}

const met = /* @__PURE__ */ new WeakSet<object>();

export function hold(input: unknown): Held {
  // By shape, so that objects of other realms and polyfills work too.
  const shape = Object(input);
  if (typeof shape.getReader === "function") {
    return { input, reader: shape.locked ? undefined : shape.getReader() };
  }
  const iterator = shape[Symbol.asyncIterator]?.();
  const held = {
    input,
    iterator,
    flowing: shape.readableFlowing,
    emitted: 0,
    listener: (chunk?: unknown) => chunk === undefined || held.emitted++,
  } as Held & { emitted: number };
  // A Node stream that fails before its first read, or after release, would crash the process.
  if (iterator && shape.destroy) shape.on?.("error", ignore);
  // Listening for 'readable' stops the flow and takes nothing. From now on a pipe gets what we read.
  if (held.flowing !== undefined) shape.on("readable", held.listener).on("data", held.listener);
  else if (iterator && !met.has(iterator)) {
    met.add(iterator);
    // An iterator takes hold of its own source on the first read, as in a `for await` loop.
    held.first = (async () => iterator.next())();
    held.first.catch(ignore);
  }
  return held;
}
