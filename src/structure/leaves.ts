// The built-in objects that hold no other values, and so need no frame.

import { readBinary } from "./binary.js";
import type { Class } from "./classify.js";
import type { Writer } from "./writer.js";

/** Thrown by a reader, to be given its path by the walker. The message names the thing. */
export class Unreadable extends Error {}

function writePairs(out: Writer, pairs: Iterable<[string, unknown]>): void {
  // The sort is stable: the order of names does not matter, that of one name's values does.
  const sorted = [...pairs].sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  sorted.forEach(([name, value], i) => {
    if (typeof value !== "string") throw new Unreadable(`the File named ${JSON.stringify(name)}`);
    out.ascii(i === 0 ? "[" : ",[");
    out.string(name);
    out.ascii(",");
    out.string(value);
    out.ascii("]");
  });
}

/** The primitive in a wrapper such as `new Number(1)`. */
export function unbox(value: object, { name }: Class): unknown {
  try {
    return Reflect.get(globalThis, name).prototype.valueOf.call(value);
  } catch (error) {
    // A Proxy can only forward its own valueOf.
    const primitive: unknown = value.valueOf();
    if (typeof primitive === "object") throw error;
    return primitive;
  }
}

/** Reads through the value's own methods and accessors, because a Proxy can forward those. */
export function writeLeaf(out: Writer, value: object, { kind, name }: Class): void {
  out.ascii(`${name}(`);
  if (kind === "Date") out.number((value as Date).getTime());
  else if (kind === "URL") out.string((value as URL).href);
  else if (kind === "pairs") writePairs(out, value as Iterable<[string, unknown]>);
  else if (kind === "binary") out.hex(readBinary(value, name, (count) => out.expect(2 * count)));
  else {
    out.string((value as RegExp).source);
    out.ascii(",");
    out.string((value as RegExp).flags);
  }
  out.ascii(")");
}
