// @ts-check

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d+)(?:\.0+(?!\d))?([.eE][\d.eE+-]*)?/g;

/**
 * A warning if valid JSON holds integers that JSON.parse rounds, or else ''.
 * @param {string} json
 */
export function roundingWarning(json) {
  const rounded = [];
  for (const [, digits, rest] of json.matchAll(STRING_OR_NUMBER)) {
    if (!digits || rest || Number.isSafeInteger(Number(digits))) continue;
    if (!Number.isFinite(Number(digits)) || BigInt(digits) !== BigInt(Number(digits)))
      rounded.push(digits);
  }
  if (rounded.length === 0) return "";
  const more = rounded.length > 1 ? `, and ${rounded.length - 1} more like it` : "";
  return (
    `JSON.parse rounds ${rounded[0].slice(0, 40)} to ${Number(rounded[0])}${more}, so different ` +
    "integers share a fingerprint. Write such integers as strings."
  );
}
