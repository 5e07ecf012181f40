// The built-in objects that hold no other values, and so need no frame. Each is first read, which
// can fail through a fault of the value, and then written, which cannot.

import { fail } from "../../util/check.js";
import { hasKey } from "../../util/properties.js";
import type { Class } from "../hosts/kinds.js";
import { standardHeaders } from "../hosts/quirks.js";
import type { Writer } from "../text/writer.js";
import { type Binary, unwrap, writeBinary } from "./binary.js";

type Pair = [name: string, value: string];

/** What goes between a leaf's parentheses: binary data, or a list of JSON values. */
type Leaf = Binary | (number | string | Pair)[];

/** Fails for an object that only has a built-in's name, such as a "URL" whose `href` is undefined. */
function expectType<T>(type: "number" | "string" | "function", value: T): T {
  return typeof value === type ? value : fail("Its content", `a ${type}`, value);
}

/** The pairs of URLSearchParams, Headers or FormData. Only the last has values that are no strings. */
export function readPairs(value: Iterable<Pair>, { name }: Class): Pair[] {
  expectType("function", hasKey(value, Symbol.iterator) && value[Symbol.iterator]);
  // Not a spread, which some compilers turn into code that takes arrays only.
  const pairs = Array.from(value);
  for (const pair of pairs) {
    expectType("string", Array.isArray(pair) && pair[0]);
    if (name !== "FormData" || Object(pair[1]) !== pair[1]) expectType("string", pair[1]);
  }
  return name === "Headers" ? standardHeaders(value as Headers, pairs) : pairs;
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
  if (kind === "Date") return [expectType("number", (value as Date).getTime())];
  if (kind === "URL") return [expectType("string", (value as URL).href)];
  if (kind === "Locale") return [expectType("string", value.toString())];
  if (kind === "binary") return unwrap(value, name);
  const { source, flags } = value as RegExp;
  return [expectType("string", source), expectType("string", flags)];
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
  else writeBinary(out, leaf, name);
  out.ascii(")");
}
