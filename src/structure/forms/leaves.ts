// The built-in objects that hold no other values, and so need no frame. Each is first read, which
// can fail through a fault of the value, and then written, which cannot.

import type { Writer } from "../text/writer.js";
import { type Binary, toCanonicalBytes, unwrap } from "./binary.js";
import type { Class } from "./classify.js";

/** Thrown by a reader, to be given its path by the walker. The message names the thing. */
export class Unreadable extends Error {}

type Pair = [name: string, value: string];

/** What goes between a leaf's parentheses: binary data, or a list of JSON values. */
type Leaf = Binary | (number | string | Pair)[];

/** Polyfills and test doubles keep the case of names, and join cookies. */
function standardHeaders(headers: Headers, pairs: Pair[]): Pair[] {
  const cookies = headers.getSetCookie?.().map((value): Pair => ["set-cookie", value]);
  const lower = pairs.map(([name, value]): Pair => [name.toLowerCase(), value]);
  return cookies ? lower.filter(([name]) => name !== "set-cookie").concat(cookies) : lower;
}

function readPairs(value: object, className: string): Pair[] {
  // Not a spread, which some compilers turn into code that takes arrays only.
  const pairs = Array.from(value as Iterable<Pair>);
  const file = pairs.find((pair) => typeof pair[1] !== "string");
  if (file) throw new Unreadable(`the File named ${JSON.stringify(file[0])}`);
  // The sort is stable: the order of names does not matter, that of one name's values does.
  return (className === "Headers" ? standardHeaders(value as Headers, pairs) : pairs).sort(
    ([a], [b]) => (a < b ? -1 : a > b ? 1 : 0),
  );
}

/** The primitive in a wrapper such as `new Number(1)`. */
export function unbox(value: object, { name }: Class): unknown {
  try {
    return Reflect.get(globalThis, name).prototype.valueOf.call(value);
  } catch (error) {
    // A Proxy can only forward its own valueOf.
    const primitive: unknown = value.valueOf();
    if (Object(primitive) === primitive) throw error;
    return primitive;
  }
}

/** Reads through the value's own methods and accessors, because a Proxy can forward those. */
export function readLeaf(value: object, { kind, name }: Class): Leaf {
  if (kind === "Date") return [(value as Date).getTime()];
  if (kind === "URL") return [(value as URL).href];
  if (kind === "Locale") return [value.toString()];
  if (kind === "pairs") return readPairs(value, name);
  if (kind === "binary") return unwrap(value, name);
  return [(value as RegExp).source, (value as RegExp).flags];
}

function writeList(out: Writer, items: (number | string | Pair)[]): void {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (i > 0) out.ascii(",");
    if (typeof item === "string") out.string(item);
    else if (typeof item === "number") out.number(item);
    else {
      out.ascii("[");
      writeList(out, item);
      out.ascii("]");
    }
  }
}

export function writeLeaf(out: Writer, name: string, leaf: Leaf): void {
  out.ascii(`${name}(`);
  if (Array.isArray(leaf)) writeList(out, leaf);
  else {
    out.expect(2 * leaf.byteLength);
    out.hex(toCanonicalBytes(leaf, name));
  }
  out.ascii(")");
}
