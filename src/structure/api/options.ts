import { checkBoolean, checkCount, checkFunction, fail } from "../../util/check.js";
import { type Types, toNamedTypes } from "../forms/named.js";
import type { CheckedOptions, Replacer } from "../walk/walk.js";

export type CanonicalOptions<T = Record<string, unknown>> = {
  /** Refuses every object whose text may not show all of it. It never changes a text. */
  strict?: boolean;
  /** Names classes, and says what counts of objects that hide their state. */
  types?: Types<T>;
  replacer?: Replacer;
  /** The deepest nesting accepted. Default: 10,000 levels. */
  maxDepth?: number;
  /** The longest canonical text accepted. Default: 110,000,000 bytes of UTF-8. */
  maxLength?: number;
};

const DEFAULTS: CheckedOptions = {
  strict: false,
  types: undefined,
  replacer: undefined,
  maxDepth: 10_000,
  maxLength: 110_000_000,
};

/** `ceiling` is the longest text that the caller can hold, whatever `maxLength` says. */
export function checkOptions<T>(options?: CanonicalOptions<T>, ceiling = Infinity): CheckedOptions {
  if (options == null) return DEFAULTS;
  if (typeof options !== "object") fail("options", "an object", options);
  const { strict, types, replacer, maxDepth, maxLength } = options;
  return {
    strict: checkBoolean("strict", strict ?? false),
    types: types == null ? undefined : toNamedTypes(types as Types),
    replacer: replacer == null ? undefined : checkFunction("replacer", replacer),
    maxDepth: checkCount("maxDepth", maxDepth ?? DEFAULTS.maxDepth),
    maxLength: Math.min(checkCount("maxLength", maxLength ?? DEFAULTS.maxLength), ceiling),
  };
}
