// The families of Node-style streams. They agree on read() and its events and on little else, so
// this is all that we know about each. test/libraries checks it against the packages themselves.

import type { IncomingMessage } from "node:http";

export type NodeStream = NodeJS.ReadableStream & {
  destroyed?: boolean;
  destroy?(error?: unknown): unknown;
};

/** What had happened to a stream when a digest was asked for, and how to treat it from then on. */
export interface Family {
  /** Whether it has given data to anyone. True if that cannot be ruled out. */
  gaveData: boolean;
  flowing?: boolean | null;
  /** Whether it has a reader that no listener shows, or its data is being thrown away. */
  isTaken?: boolean;
  ended: boolean;
  destroyed?: boolean;
  error?: Error | null;
  /** Whether its iterator calls read() with no 'readable' listener. */
  loopsByRead?: boolean;
  hasEncoding(): boolean;
  /** Runs as the digest begins. `fail` takes a failure that no event tells of. */
  watch?(fail: (error: unknown) => void): void;
  /** In the 'end' event: whether the stream ends only because it was broken off. */
  isCutShort?(): boolean;
  /** After 'end': whether 'close' is on its way, perhaps with an 'error' before it. */
  isClosing?(): boolean;
  beforeDestroy?(): void;
}

interface CoreStream extends Partial<IncomingMessage> {
  _readableState: Record<string, boolean | null | undefined> & { length: number };
  /** Whether node:http has seen a request's body being read, and whether it now throws that away. */
  _consuming?: boolean;
  _dumped?: boolean;
}

/** node:stream, and its copies in the package readable-stream. */
function core(stream: CoreStream): Family {
  const state = stream._readableState;
  const { flowing, endEmitted, resumeScheduled } = state;
  // On an HTTP/2 server, a body ends in the usual way when its client gives up.
  const isHttp2 = "respond" in stream || stream.httpVersionMajor === 2;
  const isAborted = (): boolean => isHttp2 && !!stream.aborted;
  return {
    // readable-stream 2 and 3 keep no record. Nothing has flowed while the flow is only scheduled.
    gaveData: stream.readableDidRead ?? (endEmitted || (flowing !== null && !resumeScheduled)),
    flowing,
    ended: !!endEmitted && !isAborted(),
    destroyed: stream.destroyed || isAborted(),
    error: stream.errored,
    hasEncoding: () => !!state.encoding,
    // In readable-stream 2, which lacks emitClose, destroy() ends the stream as if it were whole.
    isCutShort: () => isAborted() || (state.emitClose === undefined && !!stream.destroyed),
    isClosing: () => !!state.emitClose && !!stream.destroyed,
  };
}

/** A server's request. Once the response is sent, Node throws away a body that nobody is reading. */
function request(stream: CoreStream): Family {
  const { headers, socket, _dumped: dumped, _readableState: state } = stream;
  const isShort = state.length < Number(headers?.["content-length"]);
  const isHttp1 = stream.httpVersionMajor === 1;
  return {
    ...core(stream),
    isTaken: dumped ? isShort || !!headers?.["transfer-encoding"] : isShort && !!state.endEmitted,
    watch(fail) {
      // As its first read would. That can come after the response, if the buffer is full.
      if (stream._consuming === false) {
        stream._consuming = true;
        state.readingMore = false;
      }
      if (!isHttp1 || stream.complete !== false) return;
      // Once the response is sent, Node no longer tells the request that its socket has closed.
      const check = (): void => {
        if (!socket?.destroyed || stream.complete || stream.destroyed) return;
        fail(Object.assign(new Error("aborted"), { code: "ECONNRESET" }));
      };
      const stop = (): unknown => socket?.removeListener?.("close", check);
      socket?.on?.("close", check);
      stream.on?.("end", stop).on("close", stop);
      check();
    },
    // As Node's pipeline does, take the request off its socket, which the response needs.
    beforeDestroy: () => isHttp1 && Reflect.set(stream, "socket", null),
  };
}

type Streamx = NodeStream & {
  constructor: { isPaused?(stream: unknown): boolean };
  destroying: boolean;
  _duplexState: number;
  _readableState: { ended: boolean; pipeTo: unknown; map?(): void; error?: NodeJS.ErrnoException };
};

/** streamx, as in tar-stream 3 and Gulp 5. */
function streamx(stream: Streamx): Family {
  const state = stream._readableState;
  return {
    // The lowest bit is set until just before the first chunk can be read.
    gaveData: (stream._duplexState & 1) === 0,
    flowing: stream.constructor.isPaused?.(stream) === false,
    isTaken: !!state.pipeTo,
    ended: state.ended,
    destroyed: stream.destroying,
    error: state.error?.code === "STREAM_DESTROYED" ? undefined : state.error,
    // That function is the only trace of its setEncoding.
    hasEncoding: () => state.map?.name === "mapOrSkip",
    isClosing: () => stream.destroying && !stream.destroyed,
  };
}

interface Minipass extends NodeStream, Record<"flowing" | "paused" | "emittedEnd", boolean> {
  encoding: string | null;
  bufferLength: number;
  /** An entry of node-tar knows its size, and how much of it has not been written to it yet. */
  size?: number;
  remain?: number;
  end(...args: unknown[]): unknown;
  promise(): Promise<void>;
}

/** Minipass, as in node-tar, cacache and npm's fetch. */
function minipass(stream: Minipass): Family {
  const key = Object.getOwnPropertySymbols(stream).find((one) => String(one) === "Symbol(pipes)");
  const { size, remain, flowing, paused, emittedEnd: ended, destroyed, end } = stream;
  const isEntry = size !== undefined && remain !== undefined;
  // After a loop it is paused. Before version 4 it is not, so there any that has ended may be used.
  const gaveData = isEntry ? size - remain > stream.bufferLength : paused || (ended && !key);
  return {
    gaveData,
    isTaken: flowing || Reflect.get(stream, key ?? "pipes")?.length > 0 || (isEntry && gaveData),
    ended,
    destroyed,
    loopsByRead: true,
    hasEncoding: () => !!stream.encoding,
    watch(fail) {
      // This alone tells of a destroy() with no error.
      stream.promise().catch(fail);
      // While it is paused, no event tells of its end().
      shadow(stream, "end", (...args) => {
        end.apply(stream, args);
        stream.emit("readable");
        return stream;
      });
    },
  };
}

/** Gives the stream its own version of a method, if it has that method. */
export function shadow(stream: object, name: PropertyKey, value: (...args: never[]) => unknown) {
  if (typeof Reflect.get(stream, name) !== "function") return;
  Reflect.defineProperty(stream, name, { value, writable: true, configurable: true });
}

export function familyOf(input: object): Family | undefined {
  const methods = ["prependListener", "read", "pipe"];
  if (!methods.every((name) => typeof Reflect.get(input, name) === "function")) return undefined;
  if ("emittedEnd" in input) return minipass(input as Minipass);
  if (!Reflect.get(input, "_readableState")) return undefined;
  if ("_duplexState" in input) return streamx(input as Streamx);
  const isRequest = "httpVersionMajor" in input && typeof Reflect.get(input, "method") === "string";
  return (isRequest ? request : core)(input as CoreStream);
}
