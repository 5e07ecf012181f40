import {
  type EventListener,
  Hookified,
  type HookifiedOptions,
  type IEventEmitter,
  type Logger,
} from "hookified";
import { isNews, printedSlips, printOnce } from "../util/usage.js";

/** As Hookified logs an event: at the level of its name, with the first argument's message. */
function log(logger: Logger, event: string | symbol, data: unknown[]): void {
  const level = ["error", "warn", "trace", "debug", "fatal"].includes(event as string)
    ? event
    : "info";
  const message = (data[0] as Error | undefined)?.message;
  logger[level as keyof Logger]?.(typeof message === "string" ? message : JSON.stringify(data), {
    event,
    data,
  });
}

/** Emits and hooks that overlap may each have a one-time function in their list. */
export function runOnce(run: EventListener): EventListener {
  let calls = 0;
  return (...args) => (calls++ === 0 ? run(...args) : undefined);
}

/** Hookified, with listeners that may come and go during an emit, and warnings that get heard. */
export class Events extends Hookified {
  private _throws: boolean | undefined;
  private _slips: Set<string> | undefined;

  constructor(options?: HookifiedOptions) {
    super(options);
    this._throws = options?.throwOnEmitError;
  }

  /** Whether a hook's error reaches the caller. Until it is set, it follows `throwOnEmptyListeners`. */
  override get throwOnEmitError(): boolean {
    return this._throws ?? this.throwOnEmptyListeners;
  }

  override set throwOnEmitError(value: boolean) {
    this._throws = value;
  }

  /** Calls the listeners that `event` has now, and tells whether there were any. */
  override emit(event: string | symbol, ...args: unknown[]): boolean {
    // A copy, as Hookified changes its list in place.
    const listeners = [...this.listeners(event)];
    for (const listener of listeners) listener(...args);
    if (this.eventLogger) log(this.eventLogger, event, args);
    const heard = listeners.length > 0;
    if (!heard && event === "error" && (this._throws || this.throwOnEmptyListeners)) {
      throw args[0] instanceof Error ? args[0] : new Error(`${args[0]}`);
    }
    return heard;
  }

  override once(event: string | symbol, listener: EventListener): IEventEmitter {
    return super.once(event, runOnce(listener));
  }

  override prependOnceListener(event: string | symbol, listener: EventListener): IEventEmitter {
    return super.prependOnceListener(event, runOnce(listener));
  }

  /** Emits 'warn'. If nothing listens, prints it with `advice`, once in a process for a topic. */
  protected _warnOnce(topic: string, message: string, advice = ""): void {
    if (!this.emit("warn", message) && !this.eventLogger) printOnce(message + advice, topic);
  }

  /** As `_warnOnce`, but a listener too hears of each slip only once. */
  protected _warnOfSlip(slip: string): void {
    this._slips ??= new Set();
    if (!isNews(this._slips, slip)) return;
    if (!this.emit("warn", slip) && !this.eventLogger) printOnce(slip, slip, printedSlips);
  }
}
