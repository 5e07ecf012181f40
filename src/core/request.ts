// One call's request, as its hooks see it and change it.

import { type Digest, digestText } from "../contract/output.js";
import type { HashProvider } from "../contract/provider.js";
import type { AfterHashContext, BeforeHashContext } from "./hooks.js";
import type { AlgorithmName } from "./options.js";

export type NameOrProvider = AlgorithmName | HashProvider;

/** What a call is to hash, and how. Its before hook may change that. */
export interface Request {
  data: unknown;
  algorithm: NameOrProvider;
  maxLength: number | undefined;
}

export const nameOf = (algorithm: NameOrProvider): string =>
  typeof algorithm === "object" ? algorithm.name : algorithm;

/** A before hook sees a name, also where the call gave a provider. */
export const beforeContext = (request: Request): BeforeHashContext => ({
  ...request,
  algorithm: nameOf(request.algorithm),
});

/** Takes the changes of a before hook into the request, and tells whether it chose an algorithm. */
export function takeChanges(
  request: Request,
  { data, algorithm, maxLength }: BeforeHashContext,
): boolean {
  const chose = algorithm !== undefined && algorithm !== nameOf(request.algorithm);
  if (chose) request.algorithm = algorithm;
  request.data = data;
  request.maxLength = maxLength;
  return chose;
}

export const afterContext = (
  data: unknown,
  digest: Digest,
  provider: HashProvider,
): AfterHashContext => ({
  hash: digestText(digest),
  data,
  algorithm: provider.name,
});

// toNumber maps a digest by the traits of the provider that made it, and a before hook may choose
// that provider. If a subclass overrides toHash, toNumber gets only a string back from it, so the
// hook's choice comes to it by the two functions below.

/** Holds the algorithm that a hook chose in place of the one that was asked for, if one did. */
export interface HookChoice {
  algorithm?: NameOrProvider;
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
