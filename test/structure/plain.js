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

const byName = (pairs) => pairs.toSorted(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));

const byDescription = (symbols) =>
  byName(symbols.map((symbol) => [symbol.description, symbol])).map(([, symbol]) => symbol);

export function plain(value, options = {}, open = []) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return `Symbol(${JSON.stringify(Symbol.keyFor(value))})`;
  if (typeof value !== "object" || value === null) return String(value);
  if (contents.has(value)) {
    const rest = `"${value.type}","${createHash("sha256").update(contents.get(value)).digest("hex")}")`;
    return value instanceof File ? `File(${JSON.stringify(value.name)},${rest}` : `Blob(${rest}`;
  }
  if (open.includes(value)) return `Cycle(${open.indexOf(value) + 1})`;
  if (types.isTypedArray(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return `${value[Symbol.toStringTag]}("${bytes.toString("hex")}")`;
  }

  const { keepOrder, keepUndefined } = options;
  const text = (child) => plain(child, options, [value, ...open]);
  const Pairs = [URLSearchParams, FormData, Headers].find((Class) => value instanceof Class);
  if (Pairs) {
    const pairs = keepOrder && Pairs !== Headers ? [...value] : byName([...value]);
    return `${value[Symbol.toStringTag]}(${pairs.map(text)})`;
  }

  const [names, symbols] = [Object.keys(value), Object.getOwnPropertySymbols(value)];
  const sorted = (some) => [...some.toSorted(), ...byDescription(symbols)];
  /** `optional` is the key that is left out if it is undefined, whatever the options say. */
  function fields(keys, optional) {
    const counts = (key) => value[key] !== undefined || (keepUndefined && key !== optional);
    return `{${keys.filter(counts).map((key) => `${text(key)}:${text(value[key])}`)}}`;
  }
  const extras = (...args) => `&${fields(...args)}`.replace(/^&\{\}$/, "");
  const members = (texts) => (keepOrder ? texts.join() : byBytes(texts));

  if (Array.isArray(value)) {
    const named = names.filter((key) => !/^\d+$/.test(key));
    return `[${Array.from(value, text)}]${extras(named.sort(), "groups")}`;
  }
  if (types.isDate(value)) return `Date(${value.getTime()})${extras(sorted(names))}`;
  if (types.isSet(value)) return `Set[${members([...value].map(text))}]${extras(sorted(names))}`;
  if (types.isMap(value)) {
    const entries = [...value].map((entry) => entry.map(text).join(":"));
    return `Map{${members(entries)}}${extras(sorted(names))}`;
  }
  if (types.isNativeError(value)) {
    const keys = new Set(["name", "message", "cause", ...names]);
    return `Error${fields(sorted([...keys]), "cause")}`;
  }
  return fields(keepOrder ? [...names, ...symbols] : sorted(names));
}
