// A Node-style stream is hashed from its 'data' events, which show every chunk whoever pulls it.
// A pipe sees those events too, so beside a pipe we pull. A `for await` loop gets only the chunks
// that it pulls itself, so beside a loop we leave the pulling to it.

import { nextTask } from "../../platform/next-task.js";
import { ignore } from "../../util/check.js";
import type { Sink } from "../sink.js";
import { type Family, familyOf, type Listener, type NodeStream } from "./node-families.js";
import { alreadyRead, claim, quietly, type Source } from "./source.js";

function prematureClose(): Error {
  return Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}

function lateLoop(): Error {
  return new TypeError(
    "The stream was already read in part when another loop began on it, so that loop would miss " +
      "data. To hash a stream while you save it, use createDigestStream.",
  );
}

class NodeSource implements Source {
  private readonly _finish: (hadData: boolean) => void;
  /** Whether a loop may have taken data before we came. */
  private readonly _joinedLate: boolean;
  private _ended: boolean;
  private _failure: { error: unknown } | undefined;
  /** Whether the stream is another reader's, and is to be left as it is. */
  private _refused = false;
  /** Whether a chunk has gone by that no loop took. */
  private _flowed = false;
  private _loopSeen = false;
  private _pulling = false;
  /** The hashing of a chunk that we pulled. */
  private _writing: Promise<void> | undefined;
  /** Whether an event has come since we last pulled. */
  private _changed = true;
  private _wake: (() => void) | undefined;

  constructor(
    private readonly _stream: NodeStream,
    private readonly _family: Family,
  ) {
    const { gaveData, draining, ended, destroyed, error } = _family.history;
    // Leaving a `for await` loop early aborts the stream. That is a use, and no failure of its own.
    const failed = !!error && (error as Error).name !== "AbortError";
    const listens = (event: string): boolean => _stream.listenerCount(event) > 0;
    // An open loop listens for both. Code that has read a header may have left 'readable' alone.
    const hasReader = draining || listens("data") || (listens("readable") && listens("close"));
    if (gaveData && (ended || destroyed || hasReader) && !failed) throw alreadyRead();
    this._finish = claim(_stream);
    this._joinedLate = gaveData && _family.mayHaveLoop(0);
    this._ended = ended;
    if (error || (destroyed && !ended)) this._fail(error || prematureClose());
    // An error after the digest has let go would otherwise crash the process.
    _stream.on("error", ignore);
  }

  async pipeTo(sink: Sink): Promise<void> {
    const stopListening = this._listen(sink);
    try {
      while (!this._ended && !this._failure) {
        if (this._changed) await this._pull(sink);
        else await new Promise<void>((wake) => (this._wake = wake));
      }
      if (this._failure) throw this._failure.error;
      if (this._joinedLate && sink.length === 0) throw alreadyRead();
      this._finish(sink.length > 0);
    } finally {
      stopListening();
    }
  }

  release(reason: unknown): void {
    this._fail(reason);
    if (this._refused) return;
    const stream = this._stream;
    // As Node's pipeline does, take a server's request off its socket, which the response needs.
    const { method, httpVersionMajor } = stream as { method?: unknown; httpVersionMajor?: unknown };
    if (typeof method === "string" && httpVersionMajor === 1) Reflect.set(stream, "socket", null);
    quietly(() => stream.destroy?.());
  }

  private async _pull(sink: Sink): Promise<void> {
    const isLoopReading = (): boolean => this._loopSeen && this._family.mayHaveLoop(1);
    // A loop that waits for its first chunk takes it within this turn. An idle listener does not.
    if (!this._flowed && !isLoopReading()) await nextTask();
    this._changed = false;
    if (this._ended || this._failure || isLoopReading()) return;
    this._pulling = true;
    this._family.pull();
    this._pulling = false;
    await this._writing;
    await sink.backpressure();
  }

  private _onData(chunk: unknown, sink: Sink): void {
    if (this._pulling || !this._family.isTakenByLoop()) this._flowed = true;
    else if (this._flowed) this._fail(lateLoop());
    else if (this._joinedLate) this._refuse(alreadyRead());
    else this._loopSeen = true;
    if (this._failure) return;
    if (this._pulling && this._stream.listenerCount("data") === 1) {
      this._writing = sink.write(chunk).catch((error) => this._fail(error));
      return;
    }
    try {
      sink.writeNow(chunk);
    } catch (error) {
      this._fail(error);
    }
  }

  /** Returns the function that undoes it. */
  private _listen(sink: Sink): () => void {
    const stream = this._stream;
    const handlers: Record<string, Listener> = {
      data: (chunk) => this._onData(chunk, sink),
      readable: ignore,
      end: () => (this._ended = true),
      error: (error) => this._ended || this._fail(error),
      close: () => this._ended || this._fail(prematureClose()),
      removeListener: ignore,
      newListener: (event) => event === "readable" && this._flowed && this._fail(lateLoop()),
    };
    const undo = Object.entries(handlers).map(([event, handle]) => {
      const listener: Listener = (value) => {
        handle(value);
        this._notify();
      };
      // First in line, to see a chunk before another listener can change it.
      if (event === "data") stream.prependListener(event, listener);
      else stream.on(event, listener);
      return () => stream.removeListener(event, listener);
    });
    // No event tells of a chunk that another reader puts back, and we would hash it twice.
    const { unshift } = stream;
    if (unshift) {
      stream.unshift = (...args) => {
        this._refuse(new TypeError("Another reader put data back into the stream"));
        return unshift.apply(stream, args);
      };
      undo.push(() => (stream.unshift = unshift));
    }
    this._family.prepare?.((error) => this._fail(error));
    return () => {
      for (const step of undo) step();
    };
  }

  /** Fails, and leaves the stream to its other reader unless that has missed data because of us. */
  private _refuse(error: Error): void {
    this._refused = !this._flowed;
    this._fail(error);
  }

  private _fail(error: unknown): void {
    this._failure ??= { error };
    this._notify();
  }

  private _notify(): void {
    this._changed = true;
    this._wake?.();
  }
}

export function openNodeStream(input: object): Source | undefined {
  const family = familyOf(input);
  return family && new NodeSource(input as NodeStream, family);
}
