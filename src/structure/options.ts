import { checkCount, checkFunction, fail } from "../util/check.js";

/**
 * Like the replacer of JSON.stringify, but it sees each value before `toJSON`. `this` is the
 * container. Return undefined to drop a property, a Map entry or a Set member.
 */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

export type CanonicalOptions = {
  replacer?: Replacer;
  /** The deepest nesting accepted. Default: 10,000 levels. */
  maxDepth?: number;
  /** The longest text produced. Default: 110,000,000 bytes of UTF-8. */
  maxLength?: number;
};

export interface Settings {
  replacer: Replacer | undefined;
  maxDepth: number;
  maxLength: number;
}

export const DEFAULTS: Settings = { replacer: undefined, maxDepth: 10_000, maxLength: 110_000_000 };

/** The longest string that V8 can hold; other engines allow more. */
const MAX_STRING = 536_870_888;

export function toSettings(options?: CanonicalOptions): Settings {
  if (options == null) return DEFAULTS;
  if (typeof options !== "object") fail("options", "an object", options);
  const { replacer, maxDepth, maxLength } = options;
  return {
    replacer: replacer == null ? undefined : checkFunction("replacer", replacer),
    maxDepth: checkCount("maxDepth", maxDepth ?? DEFAULTS.maxDepth),
    maxLength: Math.min(checkCount("maxLength", maxLength ?? DEFAULTS.maxLength), MAX_STRING),
  };
}
