export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

const sink = { _unit: 0 };

/**
 * Makes the engine copy a concatenation into one piece. Until it does, the string keeps every
 * part alive, and each part the string it was sliced from.
 */
export function flatten(text: string): string {
  // Stored so that the optimiser cannot drop the read.
  sink._unit = text.charCodeAt(0);
  return text;
}

/** Whether the code unit at `index` is the first half of a surrogate pair. */
export function isHighSurrogate(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800;
}

/** Not by a regular expression with the `u` flag, which Babel rewrites into a different one. */
function replaceLoneSurrogates(text: string, replace: (unit: string) => string): string {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (found) =>
    found.length === 2 ? found : replace(found),
  );
}

/** Replaces lone surrogates with U+FFFD, as the way through UTF-8 bytes would. */
export function wellFormed(text: string): string {
  return replaceLoneSurrogates(text, () => "\ufffd");
}

let hostEscapes: boolean | undefined;

/** Escapes the lone surrogates that an older JSON.stringify, such as Hermes's, leaves as they are. */
export function wellFormedJson(json: string): string {
  hostEscapes ??= JSON.stringify(String.fromCharCode(0xd800)).length > 3;
  if (hostEscapes) return json;
  return replaceLoneSurrogates(json, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

/** The JSON of a string, the same on every host. */
export function quote(text: string): string {
  return wellFormedJson(JSON.stringify(text));
}
