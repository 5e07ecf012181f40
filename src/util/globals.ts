// Our declarations name these types of the host. Empty, they merge with those of the DOM or of
// Node, and keep a project that loads neither compiling.
declare global {
  interface AbortSignal {}
  interface ReadableStream<R> {}
  interface WritableStream<W> {}
}

/** Options take their type from here, which brings these declarations into each entry point's. */
export type SignalOption = AbortSignal | undefined;
