// What is written for each type: the tables of docs/canonical-format.md, in their order. Each
// function writes a whole value, or opens a container for it and returns true.

import type { Name, Walk } from "../walk/walk.js";
import { type Class, classify, hiddenContent, isRecord } from "./classify.js";
import { Entries } from "./containers/entries.js";
import { extras, Fields, writeSymbol } from "./containers/fields.js";
import { Items } from "./containers/items.js";
import { Members } from "./containers/members.js";
import { isMadeBy, Substitute } from "./containers/substitute.js";
import { errorShapeOf, extrasOf, type Holder, shapeOf, symbolsOf } from "./keys.js";
import { readLeaf, Unreadable, unbox, writeLeaf } from "./leaves.js";

export function writePrimitive(walk: Walk, value: unknown): false {
  const { out } = walk;
  if (typeof value === "string") out.string(value);
  else if (typeof value === "number") out.number(value);
  else if (typeof value === "boolean") out.ascii(value ? "true" : "false");
  else if (value === null) out.ascii("null");
  else if (value === undefined) out.ascii("undefined");
  else if (typeof value === "bigint") out.bigint(value);
  else writeSymbol(walk, value as symbol);
  return false;
}

export function writeObject(walk: Walk, value: object, name: Name): boolean {
  if (typeof value === "function") walk.refuse("a function");
  if (Array.isArray(value)) {
    walk.out.expect(2 * value.length);
    return walk.open(value, new Items(value, value.length), "[");
  }
  const type = classify(value);
  return isRecord(type)
    ? writeRecord(walk, value as Holder, type, name)
    : writeBuiltIn(walk, value, type);
}

/** Runs a reader of a built-in, which fails on a look-alike or a Proxy that forwards nothing. */
function read<T>(
  walk: Walk,
  value: object,
  type: Class,
  reader: (value: never, type: Class) => T,
): T {
  try {
    return reader(value as never, type);
  } catch (cause) {
    if (cause instanceof Unreadable) walk.refuse(cause.message);
    if ((cause as Error | undefined)?.name !== "TypeError") throw cause;
    return walk.refuse(`a ${type.name} whose content cannot be reached`, undefined, { cause });
  }
}

const iterate = (collection: Iterable<unknown[]>): Iterator<unknown[]> =>
  collection[Symbol.iterator]();

function writeBuiltIn(walk: Walk, value: object, type: Class): boolean {
  const { kind } = type;
  switch (kind) {
    case "boxed":
      return writePrimitive(walk, read(walk, value, type, unbox));
    case "Set":
      return walk.open(value, new Members(value, read(walk, value, type, iterate)), "Set[");
    case "Map":
      return walk.open(value, new Entries(value, read(walk, value, type, iterate)), "Map{");
    case "Error":
      return walk.open(value, new Fields(value, errorShapeOf(value, type.name), false), "Error");
  }
  const leaf = read(walk, value, type, readLeaf);
  // Hosts keep their internals in the fields of web objects, and a typed array's are its items.
  const fields =
    (kind === "Date" || kind === "RegExp" || kind === "Locale") && extras(value, extrasOf(value));
  if (fields) walk.open(value, fields);
  writeLeaf(walk.out, type.name, leaf);
  return !!fields;
}

function writeRecord(walk: Walk, value: Holder, type: Class, name: Name): boolean {
  const hidden = type.kind === "plain" ? undefined : hiddenContent(value);
  if (hidden) walk.refuse(hidden);
  const { toJSON } = value;
  if (typeof toJSON === "function" && openToJSON(walk, value, toJSON as () => unknown, name))
    return true;
  if (type.kind === "Locale") return writeBuiltIn(walk, value, type);
  if (type.kind === "opaque") walk.refuse(`an opaque ${type.name} object`);

  let names = Object.keys(value);
  let symbols = symbolsOf(value);
  if (typeof toJSON === "function") names = names.filter((key) => key !== "toJSON");
  const tag = value[Symbol.toStringTag];
  if (typeof tag === "string") symbols = symbols.filter((key) => key !== Symbol.toStringTag);
  if (type.kind === "instance" && names.length + symbols.length === 0) {
    walk.refuse("a class instance with no readable field and no toJSON");
  }
  walk.open(value, new Fields(value, shapeOf(names, symbols), false));
  if (typeof tag === "string") writeLeaf(walk.out, "Tagged", [tag]);
  return true;
}

/** False if `toJSON` has no more to say: it returns its object, or this is its own result. */
function openToJSON(walk: Walk, value: object, toJSON: () => unknown, name: Name): boolean {
  walk.markContextual();
  if (isMadeBy(walk, toJSON)) return false;
  const result: unknown = Reflect.apply(toJSON, value, [String(name)]);
  return (
    result !== value && walk.open(value, new Substitute(result, toJSON, ".toJSON()"), "toJSON(")
  );
}
