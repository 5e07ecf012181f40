import type {
  EventListener,
  HookFn,
  IEventEmitter,
  IHook,
  OnHookOptions,
  PrependHookOptions,
} from "hookified";
import { checkBoolean, checkFunction, ignore, isPromise } from "../util/check.js";
import { type Added, addedAs, Events, runOnce } from "./events.js";

/** What a before hook gets. Changes to all three take effect. */
export type BeforeHashContext = {
  data: unknown;
  algorithm: string;
  maxLength: number | undefined;
};

/** What an after hook gets. A change to `hash` takes effect. */
export type AfterHashContext = {
  hash: string;
  data: unknown;
  /** The name of the provider that was really used. */
  algorithm: string;
};

/** The context of each hook, by name. */
export type HookContexts = {
  "before:toHash": BeforeHashContext;
  "before:toHashSync": BeforeHashContext;
  "after:toHash": AfterHashContext;
  "after:toHashSync": AfterHashContext;
};

/** A handler for the hook `Name`. Names of your own take any arguments. */
export type HookHandler<Name extends string> = Name extends keyof HookContexts
  ? (context: HookContexts[Name]) => unknown
  : HookFn;

/** A hook in its object form. */
export type NamedHook<Name extends string> = {
  id?: string;
  event: Name;
  handler: HookHandler<Name>;
};

type HookName = keyof HookContexts | (string & {});

/** A private method of Hookified, whose minor version package.json pins. True if the hook may run. */
type Internals = { checkDeprecatedHook(event: string): boolean };

let lastId = 0;

const isAsync = (handler: HookFn): boolean =>
  Reflect.get(handler, Symbol.toStringTag) === "AsyncFunction";

const toHook = (first: unknown, handler: unknown): IHook =>
  typeof first === "string" ? { event: first, handler: handler as HookFn } : (first as IHook);

/** Refuses a name that is made of a method's, unless it is added as one of the four hooks that run. */
function checkEvent(self: Hooks, event: string | symbol, isHook: boolean): void {
  const name =
    /^(before|after)?\W*(?:to(?:Hash|Number)|(digest|createHasher|createDigestStream))(Sync)?$/i;
  const [named, when, raw, sync] = name.exec(String(event)) ?? [];
  const hook = `${when?.toLowerCase() ?? "before"}:toHash${sync ? "Sync" : ""}`;
  // A subclass of Hashery may have hooks and events of any name.
  const isOurs = Object.getPrototypeOf(self.constructor) === Hooks;
  if (!isOurs || (isHook ? !named || event === hook : !when)) return;
  const remedy = raw
    ? "The methods for raw input have no hooks."
    : `Use onHook('${hook}', handler).`;
  throw new TypeError(`No call runs a ${isHook ? "hook" : "listener"} of '${named}'. ${remedy}`);
}

/** Hookified, with typed hooks that work on insecure pages and in synchronous calls. */
export class Hooks extends Events {
  override on(event: string | symbol, listener: EventListener): IEventEmitter {
    checkEvent(this, event, false);
    return super.on(event, listener);
  }

  override prependListener(event: string | symbol, listener: EventListener): IEventEmitter {
    checkEvent(this, event, false);
    return super.prependListener(event, listener);
  }

  /** Adds a handler, which runs after those added before it. */
  override onHook<Name extends HookName>(
    hook: NamedHook<Name>,
    options?: OnHookOptions,
  ): IHook | undefined;
  override onHook<Name extends HookName>(
    event: Name,
    handler: HookHandler<Name>,
  ): IHook | undefined;
  override onHook(first: unknown, second?: unknown): IHook | undefined {
    let hook = toHook(first, second);
    const options = hook === first ? (second as OnHookOptions | undefined) : undefined;
    const { id, event, handler } = hook;
    checkFunction("handler", handler);
    checkEvent(this, event, true);
    const clones = checkBoolean("useHookClone", options?.useHookClone ?? this.useHookClone);
    if (clones) hook = { id, event, handler };
    // Without an id, Hookified calls crypto.randomUUID, which a plain-http page lacks.
    hook.id ??= `hashwright:${++lastId}`;
    return super.onHook(hook, options);
  }

  /** Adds a handler that runs one time. */
  override onceHook<Name extends HookName>(hook: NamedHook<Name>): void;
  override onceHook<Name extends HookName>(event: Name, handler: HookHandler<Name>): void;
  override onceHook(first: unknown, handler?: unknown): void {
    this.onHook(this._once(toHook(first, handler)));
  }

  /** Adds a handler that runs one time, ahead of the others. */
  override prependOnceHook(hook: IHook, options?: PrependHookOptions): IHook | undefined {
    return this.prependHook(this._once(hook), options);
  }

  /** Removes a handler, whether it was added with `onHook` or `onceHook`. */
  offHook<Name extends HookName>(event: Name, handler: HookHandler<Name>): void {
    const hook = this.getHooks(event)?.find((entry) =>
      [entry.handler, (entry.handler as Added).original].includes(handler as HookFn),
    );
    if (hook) this.removeHook(hook);
  }

  override removeHook({ event, handler }: IHook): IHook | undefined {
    const added = this.getHooks(event)?.map((hook) => hook.handler) ?? [];
    return super.removeHook({ event, handler: addedAs(added, handler) }) && { event, handler };
  }

  /** Runs the handlers of `event` in order, waiting for each. */
  override async hook<T>(event: string, ...args: T[]): Promise<void> {
    await this._runInTurn(event, args, this._hooksToRun(event));
  }

  /** Runs the sync handlers of `event` in order, and warns of each async one. */
  override hookSync<T>(event: string, ...args: T[]): void {
    for (const hook of this._hooksToRun(event)) {
      if (isAsync(hook.handler)) {
        this._warnOnce(`A sync call cannot wait for an async handler of '${event}': skipped`);
        continue;
      }
      try {
        const result = hook.handler(...args);
        if (!isPromise(result)) continue;
        // The caller is gone by the time it rejects, so its error is only emitted.
        Promise.resolve(result)
          .catch((error) => this._hookFailed(event, error, false))
          .catch(ignore);
        this._warnOnce(`A sync call cannot wait for a promise from a handler of '${event}'`);
      } catch (error) {
        this._hookFailed(event, error);
      }
    }
  }

  /** False if running the hooks of a call would do nothing, so that it can skip them. */
  protected _isHooked(): boolean {
    const own = Hooks.prototype;
    return (
      this.hooks.size + this.deprecatedHooks.size > 0 ||
      this.hook !== own.hook ||
      this.hookSync !== own.hookSync ||
      this.beforeHook !== own.beforeHook ||
      this.afterHook !== own.afterHook
    );
  }

  /**
   * Runs `before:toHash`. It returns a promise only if a handler or an override gave one, because a
   * call that waits reads its value late.
   */
  protected _beforeToHash(context: BeforeHashContext): Promise<void> | undefined {
    const own = Hooks.prototype;
    return this.hook === own.hook && this.beforeHook === own.beforeHook
      ? this._runInTurn("before:toHash", [context], this._hooksToRun("before:toHash"))
      : this.beforeHook("toHash", context);
  }

  /** Takes the handlers off `queue` and runs them, with no wait until one returns a promise. */
  private _runInTurn(event: string, args: unknown[], queue: IHook[]): Promise<void> | undefined {
    for (let hook = queue.shift(); hook; hook = queue.shift()) {
      try {
        const result = hook.handler(...args);
        if (!isPromise(result)) continue;
        return Promise.resolve(result)
          .catch((error) => this._hookFailed(event, error))
          .then(() => this._runInTurn(event, args, queue));
      } catch (error) {
        this._hookFailed(event, error);
      }
    }
    return undefined;
  }

  private _hooksToRun(event: string): IHook[] {
    const hooks = this.getHooks(event);
    return (this as unknown as Internals).checkDeprecatedHook(event) && hooks ? [...hooks] : [];
  }

  private _hookFailed(
    event: string,
    cause: unknown,
    throws = this.throwOnEmitError || this.throwOnHookError,
  ): void {
    const error = new Error(`${event}: ${(cause as Error)?.message ?? String(cause)}`, { cause });
    const heard = this.listenerCount("error") > 0;
    try {
      this.emit("error", error);
    } catch (thrown) {
      // With no listener, emit throws the error itself even if throwOnEmitError is false.
      if (thrown !== error) throw thrown;
    }
    if (throws) throw error;
    if (!heard) this._warnOnce(event, error.message);
  }

  /** Hookified's own wrapper is always async, so sync calls would skip it. */
  private _once(hook: IHook): IHook {
    const { id, event } = hook;
    const original = checkFunction("handler", hook.handler);
    const run = runOnce(original, () => this.removeHook({ event, handler }), hook);
    const handler: Added = isAsync(original) ? async (...args) => run(...args) : run;
    return { id, event, handler: Object.assign(handler, { original }) };
  }
}
