import { decode } from "../util/decode.js";
import { type CanonicalOptions, DEFAULTS, type Settings, toSettings } from "./options.js";
import { Walker } from "./walker.js";

export function toCanonicalText(value: unknown, settings: Settings): string {
  return decode(new Walker(settings).run(value));
}

/**
 * The one text for everything that is structurally equal to `value`. For JSON data it is RFC 8785.
 *
 * @throws TypeError if a part of the value cannot be read, such as a function or a Promise.
 * @throws RangeError past `maxDepth` or `maxLength`.
 */
export function canonical(value: unknown): string {
  return toCanonicalText(value, DEFAULTS);
}

/** `canonical` with a replacer or other limits. */
export function createCanonical(options?: CanonicalOptions): (value: unknown) => string {
  const settings = toSettings(options);
  return (value) => toCanonicalText(value, settings);
}
