import {
  type EventListener,
  Hookified,
  type HookifiedOptions,
  type IEventEmitter,
  type Logger,
} from "hookified";
import { checkBoolean } from "../util/check.js";

// biome-ignore format: a list of Hookified's options
export const SWITCHES = [
  "throwOnEmitError", "throwOnEmptyListeners", "throwOnHookError", "enforceBeforeAfter",
  "allowDeprecated", "useHookClone",
] as const;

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

/** A listener or handler, which may stand for an `original` that is to run one time. */
export type Added = EventListener & { original?: EventListener };

/** Calls `remove` and `original`, one time. Emits and hooks that overlap may each have it in a list. */
export function runOnce(original: Added, remove: (added: Added) => void, self?: object): Added {
  let calls = 0;
  const added: Added = (...args) => {
    if (calls++ > 0) return undefined;
    remove(added);
    return original.apply(self, args);
  };
  return Object.assign(added, { original });
}

/** What to take off `list` to remove `given`: itself if it is there, or else its one-time form. */
export const addedAs = (list: Added[], given: EventListener): EventListener =>
  list.includes(given) ? given : (list.find((one) => (one.original ?? one) === given) ?? given);

/** The topics of the warnings that were printed. They come from callers, so only 100 ever are. */
const printed = /* @__PURE__ */ new Set<string>();

/** Hookified, with listeners that may come and go during an emit, and warnings that get heard. */
export class Events extends Hookified {
  private _throws: boolean | undefined;

  constructor(options?: HookifiedOptions) {
    super(options);
    if (options) for (const name of SWITCHES) checkBoolean(name, options[name] ?? true);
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
    return this.on(event, runOnce(listener, this.off.bind(this, event)));
  }

  override prependOnceListener(event: string | symbol, listener: EventListener): IEventEmitter {
    return this.prependListener(event, runOnce(listener, this.off.bind(this, event)));
  }

  override off(event: string | symbol, listener: EventListener): IEventEmitter {
    return super.off(event, addedAs(this.listeners(event), listener));
  }

  /** Emits 'warn'. If nothing listens, prints it with `advice`, once in a process for a topic. */
  protected _warnOnce(topic: string, message = topic, advice = ""): void {
    if (this.emit("warn", message) || this.eventLogger) return;
    const { size } = printed;
    // Quoting copies it, so that a slice does not keep a long string alive.
    if (size < 100 && printed.add(JSON.stringify(topic.slice(0, 99))).size > size) {
      console.warn(`hashwright: ${message}${advice}`);
    }
  }
}
