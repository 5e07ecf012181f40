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

/**
 * toNumber maps a digest by the traits of the provider that made it, and a before hook may choose
 * that provider. An override of toHash gives toNumber only a string, so the algorithm is kept here,
 * by the options that the override was given.
 */
export const algorithmOf = /* @__PURE__ */ new WeakMap<object, NameOrProvider>();

/** Takes the changes of a before hook into the request of a call with these options. */
export function takeChanges(request: Request, context: BeforeHashContext, options = {}): void {
  const { data, algorithm, maxLength } = context;
  if (algorithm !== undefined && algorithm !== nameOf(request.algorithm)) {
    request.algorithm = algorithm;
    if (algorithmOf.has(options)) algorithmOf.set(options, algorithm);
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
