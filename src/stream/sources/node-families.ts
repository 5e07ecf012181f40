// The families of Node-style streams. They agree on their events and on little else, so this is
// all that we know about each. test/libraries checks it against the packages themselves.

import { ignore } from "../../util/check.js";
import { type BufferState, Peek } from "./node-buffer.js";

export type Listener = (...values: unknown[]) => void;

export interface NodeStream {
  destroyed?: boolean;
  on(event: string, listener: Listener): unknown;
  prependListener(event: string, listener: Listener): unknown;
  removeListener(event: string, listener: Listener): unknown;
  listeners(event: string): Listener[];
  listenerCount(event: string | symbol): number;
  read(size?: number): unknown;
  pause(): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** What had happened to a stream when a digest was asked for. */
export interface History {
  /** Whether it has given data to anyone. True if that cannot be ruled out. */
  gaveData: boolean;
  /** Whether a stream that nobody has read would look the same. */
  mayBeUntouched?: boolean;
  /** Whether its data goes to a pipe, a listener or an open loop, or is being thrown away. */
  hasReader: boolean;
  ended: boolean;
  destroyed: boolean;
  error?: unknown;
}

export interface Family {
  history: History;
  /** Whether several digests can listen to it at once. */
  servesManyDigests?: boolean;
  /** Runs once our listeners are there. `fail` takes a failure that no event tells of. */
  prepare?(fail: Listener): void;
  /** As `prepare`, but a turn later and only once. Returns the function that undoes it. */
  watch?(fail: Listener): () => void;
  /** Asks for more, even past a pause or a full pipe. It comes as 'data' events. */
  pull(): void;
  /** In a 'data' event that we did not pull: whether a loop took that chunk for itself. */
  isTakenByLoop(): boolean;
  /** Whether a loop may still be reading. `ours` is how many 'readable' listeners we have. */
  mayHaveLoop(ours: number): boolean;
  /** Whether it has a pipe, in the families where that is no 'data' listener. */
  isPiped?(): boolean;
  /** Makes the loop that is just starting end with `error`, and leaves the stream to the digest. */
  failLoop?(error: Error): void;
  /** Shows the unread chunks, in the families whose buffer we understand. */
  peek?: Peek;
  /** In the 'end' event: whether the stream ends only because it was broken off. */
  isCutShort?(): boolean;
  /** After 'end': whether 'close' is on its way, perhaps with an 'error' before it. */
  isClosing?(): boolean;
  /** Runs before a digest that has failed destroys the stream. */
  beforeDestroy?(): void;
}

function listensFor(stream: NodeStream, ...events: string[]): boolean {
  return events.every((event) => stream.listenerCount(event) > 0);
}

interface CoreStream extends NodeStream {
  readableDidRead?: boolean;
  errored?: unknown;
  aborted?: boolean;
  httpVersionMajor?: number;
  _readableState: BufferState & {
    flowing: boolean | null;
    endEmitted: boolean;
    resumeScheduled: boolean;
    readingMore: boolean;
    /** Absent in readable-stream 2. */
    emitClose?: boolean;
  };
}

/** node:stream, and its copies in the package readable-stream. */
function core(stream: CoreStream): Family {
  const state = stream._readableState;
  const { flowing, endEmitted: ended, resumeScheduled } = state;
  // readable-stream 2 and 3 keep no record. Nothing has flowed while the flow is only scheduled.
  const gaveData = stream.readableDidRead ?? (ended || (flowing !== null && !resumeScheduled));
  // An iterator listens for all of these. Code that has read a header has no use for 'finish'.
  const hasOpenLoop = listensFor(stream, "readable", "end", "finish", "close");
  // On an HTTP/2 server, a body ends in the usual way when its client gives up.
  const isAborted = (): boolean =>
    !!stream.aborted && ("respond" in stream || stream.httpVersionMajor === 2);
  /** Gives the 'error' listener of each late reader that went on to add one for 'finish' too. */
  let findLateLoops: (() => Listener[]) | undefined;
  return {
    history: {
      gaveData,
      hasReader: !!flowing || listensFor(stream, "data") || hasOpenLoop,
      ended: ended && !isAborted(),
      destroyed: !!stream.destroyed || isAborted(),
      error: stream.errored,
    },
    pull: () => void stream.read(),
    isTakenByLoop: () => !state.flowing,
    mayHaveLoop: (ours) => stream.listenerCount("readable") > ours,
    failLoop(error) {
      // A loop that starts at the end reads this field, which unlike `errored` lets 'end' come.
      if (state.ended && state.length === 0) Reflect.set(stream, "readableErrored", error);
      // One that starts earlier takes the 'end' of a Duplex for success, so its listener is told.
      const tell = (): void => {
        for (const listener of findLateLoops?.() ?? []) listener.call(stream, error);
      };
      if (!findLateLoops) stream.prependListener("end", tell);
      const known = findLateLoops?.() ?? [];
      const others = ["error", "finish"].flatMap((event) => stream.listeners(event));
      const added = (event: string) => stream.listeners(event).find((one) => !others.includes(one));
      const isLoop = (one: Listener) =>
        known.includes(one) || (added("finish") && one === added("error"));
      findLateLoops = () => stream.listeners("error").filter(isLoop);
    },
    peek: new Peek(stream),
    // In readable-stream 2, destroy() ends the stream as if nothing were missing.
    isCutShort: () => isAborted() || (state.emitClose === undefined && !!stream.destroyed),
    isClosing: () => !!state.emitClose && !!stream.destroyed,
  };
}

interface HttpRequest extends CoreStream {
  headers?: Record<string, string | undefined>;
  complete?: boolean;
  socket?: Partial<NodeStream> | null;
  /** Whether node:http has seen the body being read, and whether it now throws the body away. */
  _consuming?: boolean;
  _dumped?: boolean;
}

/** A server's request. Once the response is sent, Node throws away a body that nobody is reading. */
function request(stream: HttpRequest): Family {
  const family = core(stream);
  const { headers, socket, _dumped: dumped, _readableState: state } = stream;
  const isShort = state.length < Number(headers?.["content-length"]);
  if (dumped ? isShort || headers?.["transfer-encoding"] : isShort && state.endEmitted) {
    Object.assign(family.history, { gaveData: true, hasReader: true });
  }
  return {
    ...family,
    prepare() {
      // As its first read would. That can come after the response, if the buffer is full.
      if (stream._consuming !== false) return;
      stream._consuming = true;
      state.readingMore = false;
    },
    // Once the response is sent, Node no longer tells the request that its socket has closed.
    watch(fail) {
      if (stream.httpVersionMajor !== 1 || stream.complete !== false) return ignore;
      const check = (): void => {
        if (!socket?.destroyed || stream.complete || stream.destroyed) return;
        fail(Object.assign(new Error("aborted"), { code: "ECONNRESET" }));
      };
      check();
      socket?.on?.("close", check);
      return () => socket?.removeListener?.("close", check);
    },
    beforeDestroy() {
      // As Node's pipeline does, take the request off its socket, which the response needs.
      if (stream.httpVersionMajor === 1) Reflect.set(stream, "socket", null);
    },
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
  const hasOpenLoop = listensFor(stream, "readable", "error", "close");
  return {
    history: {
      gaveData: (stream._duplexState & OPENING) === 0,
      hasReader: isFlowing() || listensFor(stream, "data") || hasOpenLoop,
      ended: state.ended,
      destroyed: stream.destroying,
      error: state.error?.code === "STREAM_DESTROYED" ? undefined : state.error,
    },
    // Adding our 'data' listener has started the flow, and a loop would miss the chunks that flow.
    prepare: () => void stream.pause(),
    pull: () => void stream.read(),
    isTakenByLoop: () => !isFlowing(),
    mayHaveLoop: (ours) => stream.listenerCount("readable") > ours,
    isPiped: () => !!state.pipeTo,
    isClosing: () => stream.destroying && !stream.destroyed,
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
  // After a loop it is paused. Before version 4 it is not, so there any that has ended may be used.
  const touched = flowing || paused || (ended && !key);
  const gaveData = isEntry ? size - remain > stream.bufferLength : touched;
  return {
    history: {
      gaveData,
      mayBeUntouched: !isEntry,
      hasReader: flowing || isEntry || listensFor(stream, "data"),
      ended,
      destroyed,
    },
    servesManyDigests: true,
    prepare(fail) {
      // This alone tells of a destroy() with no error.
      stream.promise().catch(fail);
      // It discards its data unless a listener came by on(), but on() starts the flow at once, ahead
      // of a pipe in the next statement. So that is called only when the flow has started anyway.
      const keepData = (): void => {
        stream.on("data", ignore);
        stream.removeListener("data", ignore);
      };
      if (stream.flowing) keepData();
      stream.on("resume", keepData);
    },
    pull: () => void (stream.flowing || stream.resume()),
    // Its iterator either calls read(), or waits. It then listens for a symbol, as our promise() does.
    isTakenByLoop: () =>
      (!stream.flowing && !isPiped()) ||
      stream
        .eventNames()
        .some((name) => typeof name === "symbol" && stream.listenerCount(name) > 1),
    mayHaveLoop: () => true,
    isPiped,
  };
}

export function familyOf(input: object): Family | undefined {
  const methods = ["prependListener", "read", "pipe"];
  if (!methods.every((name) => typeof Reflect.get(input, name) === "function")) return undefined;
  if ("emittedEnd" in input) return minipass(input as MinipassStream);
  if (!Reflect.get(input, "_readableState")) return undefined;
  if ("_duplexState" in input) return streamx(input as StreamxStream);
  const isRequest = "httpVersionMajor" in input && typeof Reflect.get(input, "method") === "string";
  return isRequest ? request(input as HttpRequest) : core(input as CoreStream);
}
