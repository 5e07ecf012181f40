// What is written for each type: the tables of docs/canonical-format.md, in their order. Each
// function writes a whole value, or opens a container for it and returns true.

import { type Class, type Holder, isRecord } from "../hosts/kinds.js";
import { hasKey, toJSONOf } from "../hosts/properties.js";
import type { Name, Walk } from "../walk/walk.js";
import { adviceFor } from "./advice.js";
import { classify, isBlob, unreadableShape } from "./classify.js";
import { Entries, Members } from "./collections.js";
import {
  extras,
  Fields,
  FormFields,
  Items,
  isMadeBy,
  Substitute,
  writeSymbol,
} from "./containers.js";
import { byName, errorShapeOf, extrasOf, shapeOf, symbolsOf } from "./keys.js";
import { readLeaf, readPairs, unbox, writeLeaf } from "./leaves.js";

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

/** `named` is true if `types` lists the object's class. Then an instance with no field is accepted. */
export function writeObject(walk: Walk, value: object, name: Name, named = false): boolean {
  if (typeof value === "function") walk.refuse("a function");
  if (Array.isArray(value)) {
    walk.out.expect(2 * value.length);
    return walk.open(value, new Items(value, value.length), "[");
  }
  const type = classify(value);
  return isRecord(type)
    ? writeRecord(walk, value as Holder, type, name, named)
    : writeBuiltIn(walk, value, type);
}

/** Runs `reader`. If the value only looks like the built-in, as `new Proxy(map, {})` does, refuses it. */
export function read<T>(
  walk: Walk,
  value: object,
  type: Class,
  reader: (value: never, type: Class) => T,
): T {
  try {
    return reader(value as never, type);
  } catch (cause) {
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
      return walk.open(value, new Fields(value, read(walk, value, type, errorShapeOf)), "Error");
    case "pairs":
      return writePairs(walk, value, type);
  }
  const start = walk.out.position;
  writeLeaf(walk.out, type.name, read(walk, value, type, readLeaf));
  // No extras for these two: a URL's fields are the host's internals, and a typed array's its items.
  const fields = kind !== "URL" && kind !== "binary" && extras(value, extrasOf(value));
  return !!fields && walk.open(value, fields, "", start);
}

function writePairs(walk: Walk, value: object, type: Class): boolean {
  const pairs = read(walk, value, type, readPairs);
  // The sort is stable: the order of one name's values always matters.
  if (!walk.options.keepOrder || type.name === "Headers") pairs.sort(byName);
  if (pairs.some((pair) => typeof pair[1] !== "string")) {
    return walk.open(value, new FormFields(value, pairs), "FormData(");
  }
  writeLeaf(walk.out, type.name, pairs);
  return false;
}

function writeRecord(walk: Walk, value: Holder, type: Class, name: Name, named: boolean): boolean {
  if (type.kind !== "plain") {
    const unreadable = unreadableShape(value);
    if (unreadable)
      walk.refuse(unreadable, unreadable === "a Promise" ? "Await it first." : undefined);
    if (isBlob(value, type)) return walk.visitBlob(value);
  }
  const toJSON = toJSONOf(value);
  if (typeof toJSON === "function" && openToJSON(walk, value, toJSON, name)) return true;
  if (type.kind === "Locale") return writeBuiltIn(walk, value, type);
  if (type.kind === "opaque") walk.refuse(`an opaque ${type.name} object`);

  let names = Object.keys(value);
  if (typeof toJSON === "function") names = names.filter((key) => key !== "toJSON");
  let symbols = symbolsOf(value);
  // Only if it is there: SvelteKit's `params` records each key that is read, and fails on a symbol.
  const tag = hasKey(value, Symbol.toStringTag) ? value[Symbol.toStringTag] : undefined;
  if (typeof tag === "string") symbols = symbols.filter((key) => key !== Symbol.toStringTag);
  if (type.kind === "instance" && names.length + symbols.length === 0 && !named) {
    walk.refuse("a class instance with no readable field and no toJSON", adviceFor(value));
  }
  const start = walk.out.position;
  if (typeof tag === "string") writeLeaf(walk.out, "Tagged", [tag]);
  const shape = shapeOf(names, symbols, walk.options.keepOrder);
  return walk.open(value, new Fields(value, shape), "", start);
}

/**
 * Opens `toJSON(<result>)`. False if the fields are to be written instead, to avoid an endless
 * loop: the method returns `this`, or `value` is a copy that the same method has just returned.
 */
function openToJSON(walk: Walk, value: object, toJSON: object, name: Name): boolean {
  walk.markContextual();
  if (isMadeBy(walk, toJSON)) return false;
  const result: unknown = Reflect.apply(toJSON as () => unknown, value, [String(name)]);
  if (result === value) return false;
  return walk.open(value, new Substitute(result, toJSON, ".toJSON()"), "toJSON(");
}
