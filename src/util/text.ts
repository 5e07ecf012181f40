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

/** Zero if JSON escapes none of four bytes. Otherwise its lowest set bit is in the lowest such byte. */
export function findEscapes(word: number): number {
  // A subtraction sets the top bit of each byte that it takes below zero. The first xor moves the
  // quote to just above the control characters, and the second moves the backslash to zero.
  const below = ((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return below & ~word & 0x80808080;
}

/** How many bytes of a word come before the first that `findEscapes` has found. */
export const bytesBefore = (escapes: number): number => (31 - Math.clz32(escapes & -escapes)) >> 3;

/**
 * Writes the JSON of a string of printable ASCII that needs no escape, in `text.length + 2` bytes.
 * False for any other string. For a short one this beats JSON.stringify and an encoder.
 */
export function writePlainJson(text: string, view: DataView, offset: number): boolean {
  const count = text.length;
  const start = offset + 1;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) > 0x7f || findEscapes(word) !== 0) return false;
    view.setInt32(start + i, word, true);
  }
  for (; i < count; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x20 || unit > 0x7f || unit === QUOTE || unit === BACKSLASH) return false;
    view.setUint8(start + i, unit);
  }
  view.setUint8(offset, QUOTE);
  view.setUint8(start + count, QUOTE);
  return true;
}
