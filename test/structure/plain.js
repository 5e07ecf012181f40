// docs/canonical-format.md as a plain recursion with no fast path, for the types that
// the property tests generate.
import { createHash } from "node:crypto";
import { types } from "node:util";

const byBytes = (texts) =>
  texts
    .map((text) => Buffer.from(text))
    .sort((a, b) => a.length - b.length || Buffer.compare(a, b))
    .join(",");

const contents = new WeakMap();

/** A File, or with no name a Blob, whose text `plain` knows. */
export function blobOf(content, type = "", name = undefined) {
  const blob =
    name === undefined ? new Blob([content], { type }) : new File([content], name, { type });
  contents.set(blob, content);
  return blob;
}

export function plain(value, open = []) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return `Symbol(${JSON.stringify(Symbol.keyFor(value))})`;
  if (typeof value !== "object" || value === null) return String(value);
  if (contents.has(value)) {
    const rest = `"${value.type}","${createHash("sha256").update(contents.get(value)).digest("hex")}")`;
    return value instanceof File ? `File(${JSON.stringify(value.name)},${rest}` : `Blob(${rest}`;
  }
  if (open.includes(value)) return `Cycle(${open.indexOf(value) + 1})`;
  const text = (child) => plain(child, [value, ...open]);
  if (Array.isArray(value)) return `[${Array.from(value, text)}]`;
  if (types.isDate(value)) return `Date(${value.getTime()})`;
  if (types.isSet(value)) return `Set[${byBytes([...value].map(text))}]`;
  if (types.isMap(value))
    return `Map{${byBytes([...value].map((entry) => entry.map(text).join(":")))}}`;
  if (types.isTypedArray(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return `${value[Symbol.toStringTag]}("${bytes.toString("hex")}")`;
  }
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${text(key)}:${text(value[key])}`)}}`;
}
