// What is written for each type: the tables of docs/canonical-format.md, in their order. Each
// function writes a whole value, or opens a container for it and returns true.

import type { Holder } from "../../util/keys.js";
import type { Class } from "../hosts/kinds.js";
import type { Name, Walk } from "../walk/walk.js";
import { adviceFor } from "./advice.js";
import { Entries, Members } from "./collections.js";
import { extras, Fields, FormFields, Substitute, writeSymbol } from "./containers.js";
import { byName, errorShapeOf, shapeOf } from "./keys.js";
import { readLeaf, readPairs, unbox, writeLeaf } from "./leaves.js";
import type { Look } from "./look.js";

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
    return walk.refuse(`a ${type.name} whose content cannot be reached`, adviceFor(value), {
      cause,
    });
  }
}

/**
 * Writes any object but an array or a plain record, which the walker opens itself. `isNamed` is true
 * if `types` lists its class.
 */
export function writeObject(walk: Walk, value: Holder, look: Look, name: Name, isNamed: boolean) {
  const { type, method } = look;
  if (method && openToJSON(walk, value, method, name)) return true;
  switch (type.kind) {
    case "plain":
    case "instance":
      return writeRecord(walk, value, look, isNamed);
    case "opaque":
      return walk.refuse(`an opaque ${type.name} object`, adviceFor(value));
    case "Blob":
      return walk.visitBlob(value);
    case "boxed":
      return writePrimitive(walk, read(walk, value, type, unbox));
    case "Error": {
      const shape = read(walk, value, type, () => errorShapeOf(value, look));
      return walk.open(value, new Fields(value, shape), "Error");
    }
    case "pairs":
      return writePairs(walk, value, type);
  }
  const fields = extras(value, look);
  if (type.kind === "Set" || type.kind === "Map") {
    const items = read(walk, value, type, (all: Iterable<unknown[]>) => all[Symbol.iterator]());
    if (type.kind === "Set") return walk.open(value, new Members(value, items, fields), "Set[");
    return walk.open(value, new Entries(value, items, fields), "Map{");
  }
  const start = walk.out.position;
  writeLeaf(walk.out, type.name, read(walk, value, type, readLeaf));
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

function writeRecord(walk: Walk, value: Holder, look: Look, isNamed: boolean): boolean {
  if (look.method) {
    // Only now, as the method that was passed over may have changed the fields.
    look.atFields(value, false);
    look.names = look.names.filter((key) => key !== "toJSON");
  }
  if (look.type.kind === "instance" && look.names.length + look.symbols.length === 0 && !isNamed) {
    walk.refuse("a class instance with no readable field and no toJSON", adviceFor(value));
  }
  const start = walk.out.position;
  if (look.tag !== undefined) writeLeaf(walk.out, "Tagged", [look.tag]);
  return walk.open(value, new Fields(value, shapeOf(look, walk.options.keepOrder)), "", start);
}

/**
 * Opens `toJSON(<result>)`. False if the fields are to be written instead, to avoid an endless
 * loop: the method returns `this`, or `value` is a copy that the same method has just returned.
 */
function openToJSON(walk: Walk, value: object, toJSON: object, name: Name): boolean {
  walk.effort.markContextual();
  if (walk.container?.maker === toJSON) return false;
  const result: unknown = Reflect.apply(toJSON as () => unknown, value, [String(name)]);
  if (result === value) return false;
  return walk.open(value, new Substitute(result, toJSON, ".toJSON()"), "toJSON(");
}
