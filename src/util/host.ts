import { sourceOf } from "./classes.js";

// Our declarations name these types of the host. Empty, they merge with those of the DOM or of
// Node, and keep a project that loads neither compiling.
declare global {
  interface AbortSignal {}
  interface ReadableStream<R> {}
  interface WritableStream<W> {}
}

/** Options take their type from here, which brings these declarations into each entry point's. */
export type SignalOption = AbortSignal | undefined;

/** The name in a native function's source. A bound function or a Proxy has none, or another. */
export function nativeName(value: unknown): string | undefined {
  return /^[^({]*?(\w*)\([^{]*\{\s*\[native code\]\s*\}\s*$/.exec(sourceOf(value))?.[1];
}
