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

/** Takes the changes of a before hook into the request, and notes an algorithm that it chose. */
export function takeChanges(request: Request, context: BeforeHashContext, choice: Choice): void {
  const { data, algorithm, maxLength } = context;
  if (algorithm !== undefined && algorithm !== nameOf(request.algorithm)) {
    request.algorithm = choice.algorithm = algorithm;
  }
  request.data = data;
  request.maxLength = maxLength;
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
type Choice = { algorithm?: NameOrProvider };

/** An override may hash other values too, so its sync and async calls are kept apart. */
type Choices = { sync?: Choice; async?: Choice };

/** The call that counts is the last one to get the options that the override was given. */
const byOptions = /* @__PURE__ */ new WeakMap<object, Choices>();

/** If none gets them, it is the first call that starts before the override returns. */
let underWay: { owner: object; choices: Choices } | undefined;

/** Calls the override. The hashing beneath it fills in the choices. */
export function callOverride<T>(owner: object, options: object, call: () => T): [T, Choices] {
  const [outer, choices] = [underWay, {}];
  byOptions.set(options, choices);
  underWay = { owner, choices };
  try {
    return [call(), choices];
  } finally {
    underWay = outer;
  }
}

/** For a call that is starting: where to note its hook's choice, if a toNumber waits for that. */
export function takeChoice(owner: object, kind: keyof Choices, options = {}): Choice {
  const first = underWay?.owner === owner && !underWay.choices[kind] && underWay.choices;
  const [choices, choice] = [byOptions.get(options) ?? first, {}];
  if (choices) choices[kind] = choice;
  return choice;
}
