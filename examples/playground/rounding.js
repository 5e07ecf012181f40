// @ts-check

/** Strings, comments, names and fractions, in which digits are no integer. */
const OTHER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\/\/[^\n]*|\/\*.*?\*\/|[A-Za-z_$][\w$]*|\.\d+/;
const NUMBER = /(-?)(0[xX][\da-fA-F]+|\d+)(?:\.0*(?!\d))?([.eE][\d.eE+-]*)?/;
const TOKEN = new RegExp(`${OTHER.source}|${NUMBER.source}`, "gs");

/**
 * A warning if valid JSON or JSON5 holds integers that parsing rounds, or else ''.
 * @param {string} json
 */
export function roundingWarning(json) {
  const rounded = [];
  for (const [, sign, digits, rest] of json.matchAll(TOKEN)) {
    if (!digits || rest || Number.isSafeInteger(Number(digits))) continue;
    if (!Number.isFinite(Number(digits)) || BigInt(digits) !== BigInt(Number(digits)))
      rounded.push([sign, digits]);
  }
  if (rounded.length === 0) return "";
  const more = rounded.length > 1 ? `, and ${rounded.length - 1} more like it` : "";
  const [sign, digits] = rounded[0];
  return (
    `JavaScript rounds ${sign}${digits.slice(0, 40)} to ${sign}${Number(digits)}${more}, so different ` +
    "integers share a fingerprint. Write such integers as strings."
  );
}
