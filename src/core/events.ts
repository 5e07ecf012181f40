import { type EventListener, Hookified, type IEventEmitter } from "hookified";

/** Hookified's private table of listeners. package.json pins the minor version that has it. */
type Listeners = { _eventListeners: Map<string | symbol, EventListener | EventListener[]> };

/** Topics come from callers, so only this many are remembered, and later ones are not printed. */
const MAX_TOPICS = 100;

let printed: Set<string> | undefined;

/** Hookified, with listeners that may come and go during an emit, and warnings that get heard. */
export class Events extends Hookified {
  override off(event: string | symbol, listener: EventListener): IEventEmitter {
    this._copyListeners(event);
    return super.off(event, listener);
  }

  override prependListener(event: string | symbol, listener: EventListener): IEventEmitter {
    this._copyListeners(event);
    return super.prependListener(event, listener);
  }

  override once(event: string | symbol, listener: EventListener): IEventEmitter {
    return super.once(event, runOnce(listener));
  }

  override prependOnceListener(event: string | symbol, listener: EventListener): IEventEmitter {
    return super.prependOnceListener(event, runOnce(listener));
  }

  /** Emits 'warn'. If nothing listens, prints it with `advice`, once in a process for a topic. */
  protected _announce(topic: string, message: string, advice = ""): void {
    if (this.emit("warn", message) || this.eventLogger) return;
    printed ??= new Set();
    // Quoting copies it, so that a slice does not keep a long string alive.
    const key = JSON.stringify(topic.slice(0, 99));
    if (printed.size >= MAX_TOPICS || printed.has(key)) return;
    printed.add(key);
    console.warn(`hashwright: ${message}${advice}`);
  }

  /** Hookified changes a list in place. An emit that is under way keeps the old one. */
  private _copyListeners(event: string | symbol): void {
    const table = (this as unknown as Listeners)._eventListeners;
    const entry = table.get(event);
    if (Array.isArray(entry)) table.set(event, entry.slice());
  }
}

/** Emits and hooks that overlap may each have a one-time function in their list. */
export function runOnce(run: EventListener): EventListener {
  let calls = 0;
  return (...args) => (calls++ === 0 ? run(...args) : undefined);
}
