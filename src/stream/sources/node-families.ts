// The families of Node-style streams. They agree on their events and on little else, so this is
// all that we know about each. test/libraries checks it against the packages themselves.

import { ignore } from "../../util/check.js";

export type Listener = (value?: unknown) => void;

export interface NodeStream {
  on(event: string, listener: Listener): unknown;
  prependListener(event: string, listener: Listener): unknown;
  removeListener(event: string, listener: Listener): unknown;
  listenerCount(event: string | symbol): number;
  read(): unknown;
  pause(): unknown;
  resume(): unknown;
  unshift?(...args: unknown[]): unknown;
  destroy?(): unknown;
}

/** What had happened to a stream when a digest was asked for. */
export interface History {
  /** Whether it has given data to anyone. True if that cannot be ruled out. */
  gaveData: boolean;
  /** Whether its data goes to a pipe or to nobody, or may go to a loop that has no listener. */
  draining: boolean;
  ended: boolean;
  destroyed: boolean;
  error?: unknown;
}

export interface Family {
  history: History;
  /** Runs once our listeners are there. `fail` takes a failure that no event tells of. */
  prepare?(fail: Listener): void;
  /** Asks for more, even past a pause or a full pipe. It comes as 'data' events. */
  pull(): void;
  /** In a 'data' event that we did not pull: whether a loop took that chunk for itself. */
  isTakenByLoop(): boolean;
  /** Whether a loop may still be reading. `ours` is how many 'readable' listeners we have. */
  mayHaveLoop(ours: number): boolean;
}

interface CoreStream extends NodeStream {
  readableDidRead?: boolean;
  errored?: unknown;
  destroyed?: boolean;
  _readableState: { flowing: boolean | null; endEmitted: boolean; resumeScheduled: boolean };
}

/** node:stream, and its copies in the package readable-stream. */
function core(stream: CoreStream): Family {
  const state = stream._readableState;
  const { flowing, endEmitted: ended, resumeScheduled } = state;
  // readable-stream 2 and 3 keep no record. Nothing has flowed while the flow is only scheduled.
  const gaveData = stream.readableDidRead ?? (ended || (flowing !== null && !resumeScheduled));
  return {
    history: {
      gaveData,
      draining: !!flowing,
      ended,
      destroyed: !!stream.destroyed,
      error: stream.errored,
    },
    pull: () => void stream.read(),
    isTakenByLoop: () => !state.flowing,
    mayHaveLoop: (ours) => stream.listenerCount("readable") > ours,
  };
}

interface StreamxStream extends NodeStream {
  constructor: { isPaused?(stream: unknown): boolean };
  destroying: boolean;
  _duplexState: number;
  _readableState: { ended: boolean; pipeTo: unknown; error?: { code?: string } };
}

/** The bit of `_duplexState` that is set until just before the first chunk can be read. */
const OPENING = 1;

/** streamx, as in tar-stream 3 and Gulp 5. */
function streamx(stream: StreamxStream): Family {
  const state = stream._readableState;
  const isFlowing = (): boolean =>
    !!state.pipeTo || stream.constructor.isPaused?.(stream) === false;
  return {
    history: {
      gaveData: (stream._duplexState & OPENING) === 0,
      draining: isFlowing(),
      ended: state.ended,
      destroyed: stream.destroying,
      error: state.error?.code === "STREAM_DESTROYED" ? undefined : state.error,
    },
    // Our 'data' listener has started the flow, which would pass a loop by.
    prepare: () => void stream.pause(),
    pull: () => void stream.read(),
    isTakenByLoop: () => !isFlowing(),
    mayHaveLoop: (ours) => stream.listenerCount("readable") > ours,
  };
}

interface MinipassStream extends NodeStream {
  flowing: boolean;
  paused: boolean;
  emittedEnd: boolean;
  destroyed: boolean;
  bufferLength: number;
  pipes?: unknown[];
  /** An entry of node-tar knows its size, and how much of it has not been written to it yet. */
  size?: number;
  remain?: number;
  promise(): Promise<void>;
  eventNames(): (string | symbol)[];
}

/** Minipass, as in node-tar, cacache and npm's fetch. It flows synchronously. */
function minipass(stream: MinipassStream): Family {
  const key = Object.getOwnPropertySymbols(stream).find((one) => String(one) === "Symbol(pipes)");
  const isPiped = (): boolean => (key ? Reflect.get(stream, key) : stream.pipes)?.length > 0;
  const { size, remain, paused, emittedEnd: ended, destroyed } = stream;
  const flowing = stream.flowing || isPiped();
  const isEntry = size !== undefined && remain !== undefined;
  // A loop leaves it paused, except before version 4, where nothing tells it from an empty stream.
  const touched = flowing || paused || (ended && !key);
  const gaveData = isEntry ? size - remain > stream.bufferLength : touched;
  return {
    history: { gaveData, draining: flowing || isEntry, ended, destroyed },
    prepare(fail) {
      // This alone tells of a destroy() with no error.
      stream.promise().catch(fail);
      // It discards its data unless a listener came by on(), but on() starts the flow at once, ahead
      // of a pipe in the next statement. So that is called only when the flow has started anyway.
      const keepData = (): unknown => stream.listenerCount("data") > 1 || stream.on("data", ignore);
      if (stream.flowing) keepData();
      stream.on("resume", keepData);
    },
    pull: () => void (stream.flowing || stream.resume()),
    // Its iterator calls read(), or else waits with a listener for the same symbol as promise().
    isTakenByLoop: () =>
      (!stream.flowing && !isPiped()) ||
      stream
        .eventNames()
        .some((name) => typeof name === "symbol" && stream.listenerCount(name) > 1),
    mayHaveLoop: () => true,
  };
}

export function familyOf(input: object): Family | undefined {
  const methods = ["prependListener", "read", "pipe"];
  if (!methods.every((name) => typeof Reflect.get(input, name) === "function")) return undefined;
  if ("emittedEnd" in input) return minipass(input as MinipassStream);
  if (!Reflect.get(input, "_readableState")) return undefined;
  return "_duplexState" in input ? streamx(input as StreamxStream) : core(input as CoreStream);
}
