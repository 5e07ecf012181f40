// @ts-check

/**
 * Parsed JSON5 as the JavaScript that a person would write for it.
 * @param {unknown} value
 * @returns {string}
 */
export function toLiteral(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(", ")}]`;
  if (typeof value !== "object" || !value) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${toKey(key)}: ${toLiteral(field)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** @param {string} key */
function toKey(key) {
  // Written in any other way, this one sets the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
