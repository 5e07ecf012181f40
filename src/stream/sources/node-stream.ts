// A Node-style stream is hashed from its 'data' events, which show every chunk whoever pulls it.
// A pipe sees those events too, so beside a pipe we pull. A `for await` loop gets only the chunks
// that it pulls itself, so if a loop takes the first chunk we leave the pulling to it.

import { nextTask } from "../../platform/next-task.js";
import { ignore } from "../../util/check.js";
import type { Sink } from "../sink.js";
import { type Family, familyOf, type NodeStream } from "./node-families.js";
import { guard, listen, type Subscription } from "./node-listeners.js";
import { alreadyRead, claim, prematureClose, quietly, type Source } from "./source.js";

/** After a loop has been idle this long, we look past it. Only the timing of a result depends on it. */
const IDLE_MS = 100;

const UNHEARD = "Other code removed the digest's 'data' listener, so it may have missed data";

class NodeSource implements Source {
  private readonly _finish: (hadData: boolean) => void;
  /** Whether a loop may have taken data before we came. */
  private readonly _joinedLate: boolean;
  /** "ended" is after 'end', when the stream may still fail as it closes. */
  private _phase: "open" | "ended" | "over";
  private _failure: { error: unknown } | undefined;
  /** Who took the first chunk: a loop, or the flow that we and any pipes share. */
  private _lead: "loop" | "flow" | undefined;
  /** Whether the stream is another reader's, and is to be left as it is. */
  private _refused = false;
  /** Whether we have taken a chunk that no other reader saw. */
  private _guarded = false;
  /** Defined while the digest runs. */
  private _listeners: Subscription | undefined;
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
    const { gaveData, hasReader, ended, destroyed, error } = _family.history;
    // Leaving a `for await` loop early aborts the stream. That is a use, and no failure of its own.
    const failed = !!error && (error as Error).name !== "AbortError";
    if (gaveData && (ended || destroyed || hasReader) && !failed) throw alreadyRead();
    this._finish = claim(_stream, _family.servesManyDigests);
    this._joinedLate = gaveData && _family.mayHaveLoop(0);
    this._phase = ended ? "over" : "open";
    if (error || (destroyed && !ended)) this._fail(error || prematureClose());
    // An error after the digest has let go would otherwise crash the process.
    _stream.on("error", ignore);
  }

  async pipeTo(sink: Sink): Promise<void> {
    const listeners = this._listen(sink);
    this._listeners = listeners;
    let unwatch: (() => void) | undefined;
    try {
      // Readers that start in the same tick get the first chunk too.
      await nextTask();
      unwatch = this._family.watch?.((error) => this._fail(error));
      while (this._phase === "open" && this._isSound()) {
        await (this._changed ? this._pull(sink) : this._nextEvent(sink));
      }
      while (this._phase === "ended" && this._family.isClosing?.() && listeners.hears("close")) {
        await this._nextEvent(sink);
      }
      if (this._failure) throw this._failure.error;
      const mayBeUsedUp = this._joinedLate && !this._family.history.mayBeUntouched;
      if (mayBeUsedUp && sink.length === 0) throw alreadyRead();
      this._finish(sink.length > 0);
    } finally {
      listeners.stop();
      this._listeners = undefined;
      this._family.peek?.restoreLimit();
      unwatch?.();
    }
  }

  release(reason: unknown): void {
    this._fail(reason);
    if (this._refused) return;
    this._family.beforeDestroy?.();
    quietly(() => this._stream.destroy?.());
  }

  /** Whether nothing has failed, and no chunk can have gone by unheard. Asked last of all at the end. */
  private _isSound(): boolean {
    if (this._listeners?.hears("data") === false) this._fail(new TypeError(UNHEARD));
    return !this._failure;
  }

  private _isLoopReading(): boolean {
    return this._lead === "loop" && this._family.mayHaveLoop(1);
  }

  private async _pull(sink: Sink): Promise<void> {
    // A loop that waits for its first chunk takes it within this turn. An idle listener does not.
    if (!this._lead && this._family.mayHaveLoop(1)) await nextTask();
    this._changed = false;
    if (this._phase !== "open" || this._failure || this._isLoopReading()) return;
    this._pulling = true;
    this._family.pull();
    this._pulling = false;
    await this._writing;
    await sink.backpressure();
  }

  private async _nextEvent(sink: Sink): Promise<void> {
    const timer = this._isLoopReading() && setTimeout(() => this._lookPastLoop(sink), IDLE_MS);
    await new Promise<void>((wake) => (this._wake = wake));
    if (timer) clearTimeout(timer);
  }

  /** The loop may have stopped for good, or only be slow. So the rest is hashed but not taken. */
  private _lookPastLoop(sink: Sink): void {
    const rest = this._family.peek?.rest();
    if (!rest) return;
    for (const chunk of rest) this._onData(chunk, sink);
    this._onEnd();
    this._notify();
  }

  private _onData(chunk: unknown, sink: Sink): void {
    this._family.peek?.restoreLimit();
    const flowed = this._pulling || !this._family.isTakenByLoop();
    this._lead = flowed ? "flow" : (this._lead ?? "loop");
    if (this._lead === "loop" && this._joinedLate) this._refuse(alreadyRead());
    if (this._failure || this._phase !== "open") return;
    const isShared = this._stream.listenerCount("data") > 1;
    if (flowed && !isShared && !this._guarded && !this._family.isPiped?.()) {
      this._guarded = Object(chunk).length !== 0;
      if (this._guarded) guard(this._stream, this._family, () => !!this._failure);
    }
    try {
      if (!this._pulling || isShared) sink.writeNow(chunk);
      else this._writing = sink.write(chunk).catch((error) => this._fail(error));
    } catch (error) {
      this._fail(error);
    }
  }

  private _onEnd(): void {
    if (this._family.isCutShort?.()) this._fail(prematureClose());
    this._phase = this._isSound() && !this._stream.destroyed ? "ended" : "over";
  }

  private _listen(sink: Sink): Subscription {
    return listen(this._stream, {
      listening: () => this._family.prepare?.((error) => this._fail(error)),
      data: (chunk) => this._onData(chunk, sink),
      end: () => this._onEnd(),
      error: (error) => this._phase === "over" || this._fail(error),
      close: () => {
        if (this._phase === "open") this._fail(prematureClose());
        this._phase = "over";
      },
      // We would hash that data twice.
      unshift: () => this._refuse(new TypeError("Another reader put data back into the stream")),
      any: () => this._notify(),
    });
  }

  /** Fails, and leaves the stream to its other reader unless that has missed data because of us. */
  private _refuse(error: Error): void {
    this._refused = this._lead !== "flow";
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
