// Listens to a Node-style stream, and to calls of its methods, so that no reader misses a chunk unawares.

import { ignore } from "../../util/check.js";
import { printOnce } from "../../util/warn.js";
import type { Family, Listener, NodeStream } from "./node-families.js";

export interface Handlers extends Record<"data" | "end" | "error" | "close", Listener> {
  /** Our 'data' listener has been added, or put back. */
  listening(): void;
  /** Someone is putting data back into the stream. */
  unshift(): void;
  /** Follows each of those events, and also 'readable' and 'removeListener'. */
  any(): void;
}

export interface Subscription {
  /**
   * Whether our listener for the event is there. One is put back only by the call that removed it,
   * so if it is there now, it has been there all along.
   */
  hears(event: "data" | "close"): boolean;
  stop(): void;
}

/** For calls that no event tells of. Returns the function that undoes it. */
function intercept(
  stream: NodeStream,
  name: string | symbol,
  around: (call: () => unknown) => unknown,
): () => void {
  const method = Reflect.get(stream, name);
  if (typeof method !== "function") return ignore;
  const wasOwn = Object.hasOwn(stream, name);
  const wrapper = (...args: unknown[]): unknown => around(() => method.apply(stream, args));
  Reflect.defineProperty(stream, name, { value: wrapper, writable: true, configurable: true });
  return () => {
    if (Reflect.get(stream, name) !== wrapper) return;
    if (wasOwn) Reflect.set(stream, name, method);
    else Reflect.deleteProperty(stream, name);
  };
}

const TOO_LATE =
  "A digest has taken data from this stream, which a reader that starts now would miss. To hash a stream and also save it, use createDigestStream.";

/** The listeners by which digests read. `ignore` is the one that makes a Minipass keep its data. */
const ours = /* @__PURE__ */ new WeakSet<object>([ignore]);

/** Refuses new readers for good. */
export function guard(stream: NodeStream, family: Family, hasFailed: () => boolean): void {
  for (const name of [Symbol.asyncIterator, "iterator", "pipe"]) {
    intercept(stream, name, () => {
      throw new TypeError(TOO_LATE);
    });
  }
  // A listener may only drain or count, and a throw would crash the callback that adds it.
  stream.on("newListener", (event, listener) => {
    if ((event !== "data" && event !== "readable") || ours.has(listener as Listener)) return;
    // A failed digest has destroyed the stream, so a new listener is only cleaning up.
    if (!hasFailed()) printOnce(TOO_LATE);
    // An iterator that was made in time, as by fetch, listens only once it is read.
    if (event === "readable") family.failLoop?.(new TypeError(TOO_LATE));
  });
}

export function listen(stream: NodeStream, handlers: Handlers): Subscription {
  let ended = false;
  const thenAny =
    (handle: Listener): Listener =>
    (value) => {
      handle(value);
      handlers.any();
    };
  const listeners: Record<string, Listener> = {
    data: thenAny(handlers.data),
    readable: handlers.any,
    end: thenAny(() => {
      ended = true;
      handlers.end();
    }),
    error: thenAny(handlers.error),
    close: thenAny(handlers.close),
    removeListener: handlers.any,
  };
  ours.add(listeners.data).add(listeners.readable);
  const events = Object.keys(listeners);
  const hears = (event: string): boolean => stream.listeners(event).includes(listeners[event]);

  function add(event: string): void {
    // First in line, before another listener can change a chunk, or destroy the stream at its end.
    if (event === "data" || event === "end") stream.prependListener(event, listeners[event]);
    else stream.on(event, listeners[event]);
  }

  // Node removes all 'data' listeners from an unread request, and libraries do so to take over.
  function keepOurs(removeAll: () => unknown): unknown {
    const before = ended ? [] : events.filter(hears);
    const result = removeAll();
    const lost = before.filter((event) => !hears(event));
    lost.forEach(add);
    if (lost.includes("data")) handlers.listening();
    handlers.any();
    return result;
  }

  const undo = [
    intercept(stream, "removeAllListeners", keepOurs),
    intercept(stream, "unshift", (unshift) => {
      handlers.unshift();
      return unshift();
    }),
  ];
  events.forEach(add);
  handlers.listening();

  return {
    hears,
    stop() {
      for (const event of events) stream.removeListener(event, listeners[event]);
      for (const step of undo.reverse()) step();
    },
  };
}
