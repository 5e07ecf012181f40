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

/** Replaces lone surrogates with U+FFFD, as the way through UTF-8 bytes would. */
export function wellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, "\ufffd");
}
