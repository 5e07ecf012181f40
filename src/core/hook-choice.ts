// toNumber maps a digest by the traits of the provider that made it, and a before hook may choose
// that provider. If a subclass overrides toHash, toNumber gets only a string back from it, so the
// hook's choice has to come to it this way.

import type { HashProvider } from "../contract/provider.js";

/** Holds the algorithm that a hook chose in place of the one that was asked for, if one did. */
export interface HookChoice {
  algorithm?: string | HashProvider;
}

/** An override that awaits before it calls `super` is recognised by the options that it passes on. */
const byOptions = /* @__PURE__ */ new WeakMap<object, HookChoice>();

/** One that does not await is recognised by being under way, whatever it passes on. */
let underWay: { owner: object; choice: HookChoice } | undefined;

/** Calls the override, and has the hashing beneath it fill in `choice`. */
export function callOverride<T>(
  owner: object,
  options: object,
  choice: HookChoice,
  call: () => T,
): T {
  byOptions.set(options, choice);
  underWay = { owner, choice };
  try {
    return call();
  } finally {
    underWay = undefined;
  }
}

/** For a call that is starting: where to note its hook's choice, if a toNumber waits for that. */
export function takeChoice(owner: object, options: object | undefined): HookChoice | undefined {
  if (underWay?.owner !== owner) return options && byOptions.get(options);
  const { choice } = underWay;
  underWay = undefined;
  return choice;
}
