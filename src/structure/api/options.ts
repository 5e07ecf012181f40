import type { HashProvider } from "../../contract/provider.js";
import { checkBoolean, checkCount, checkFunction } from "../../util/check.js";
import type { Encoding } from "../../util/encodings.js";
import { checkUsage, type Usage } from "../../util/usage.js";
import { type Types, toNamedTypes } from "../forms/named.js";
import type { Replacer, WalkOptions } from "../walk/walk.js";

export type CanonicalOptions<T = Record<string, unknown>> = {
  /** Refuses every object whose text may not show all of it. It changes no text. Default: true. */
  strict?: boolean;
  /** Counts the order of keys, Map entries, Set members, and URLSearchParams and FormData pairs. */
  keepOrder?: boolean;
  /** Counts a field whose value is `undefined`, so that `{ org: undefined }` is not `{}`. */
  keepUndefined?: boolean;
  /** Says what counts of instances and functions. `{ Instance, Source }` covers most. */
  types?: Types<T>;
  replacer?: Replacer;
  /** The deepest nesting accepted. Default: 10,000 levels. */
  maxDepth?: number;
  /** The longest canonical text accepted. Default: 110,000,000 bytes of UTF-8. */
  maxLength?: number;
  /** Rules out a second value in this place, as a string and an array have a `length` too. */
  [Symbol.iterator]?: never;
};

export type FingerprintOptions<T = Record<string, unknown>> = CanonicalOptions<T> & {
  /** A provider with `toHashSync`, to use in place of SHA-256. */
  provider?: HashProvider;
  /** Default: 'hex'. */
  encoding?: Encoding;
  /** Keeps this many leading characters. Default: 0, which keeps all. `maxLength` limits the input. */
  length?: number;
};

export const CANONICAL_OPTIONS = [
  "strict",
  "keepOrder",
  "keepUndefined",
  "types",
  "replacer",
  "maxDepth",
  "maxLength",
];

export const FINGERPRINT_OPTIONS = /* @__PURE__ */ CANONICAL_OPTIONS.concat(
  "provider",
  "encoding",
  "length",
);

/** A memoizer gives its key function every argument, and these functions hash only the first. */
const severalValues = (name: string): string =>
  `To count several values, write (...args) => ${name}(args). For one, (v) => ${name}(v).`;

/** For a function that takes one value, and then these options. */
export function usageOf(name: string, options: string[], instead?: Usage["instead"]): Usage {
  const remedy = severalValues(name);
  return { arity: 1, options, instead: { ...instead, "*": remedy }, remedy };
}

/** Makes the function that a `create…` returns, which takes the value alone. */
export function unary<T>(maker: string, run: (value: unknown) => T): (value: unknown) => T {
  const name = `The function from ${maker}`;
  const usage = { arity: 1, remedy: severalValues("keyOf") };
  return function (value) {
    if (arguments.length > 1) checkUsage(name, arguments, usage);
    return run(value);
  };
}

const DEFAULTS: WalkOptions = {
  strict: true,
  keepOrder: false,
  keepUndefined: false,
  types: undefined,
  replacer: undefined,
  maxDepth: 10_000,
  maxLength: 110_000_000,
};

/** `ceiling` is the longest text that the caller can hold, whatever `maxLength` says. */
export function checkCanonicalOptions<T>(
  options?: CanonicalOptions<T>,
  ceiling = Infinity,
): WalkOptions {
  if (options == null) return DEFAULTS;
  const { strict, keepOrder, keepUndefined, types, replacer, maxDepth, maxLength } = options;
  return {
    strict: checkBoolean("strict", strict ?? true),
    keepOrder: checkBoolean("keepOrder", keepOrder ?? false),
    keepUndefined: checkBoolean("keepUndefined", keepUndefined ?? false),
    types: types == null ? undefined : toNamedTypes(types as Types),
    replacer: replacer == null ? undefined : checkFunction("replacer", replacer),
    maxDepth: checkCount("maxDepth", maxDepth ?? DEFAULTS.maxDepth),
    maxLength: Math.min(checkCount("maxLength", maxLength ?? DEFAULTS.maxLength), ceiling),
  };
}
