// The option `types`: objects that count as `Named(<name>,<content>)`.

import { checkFunction, fail } from "../../util/check.js";
import type { Holder } from "../hosts/kinds.js";
import type { Name, NamedType, Walk } from "../walk/walk.js";
import { refuseGap } from "./advice.js";
import { classify } from "./classify.js";
import { Items, isMadeBy, Substitute } from "./containers.js";
import { writeObject } from "./forms.js";
import { findGap, isBareArray, strictClassOf } from "./strict.js";

/** Any class, abstract or with a private constructor too. */
type AnyClass = { readonly prototype: unknown; [Symbol.hasInstance](value: unknown): boolean };

/** A class whose instances count by their usual text, or a test and what to count in its place. */
export type TypeEntry<T = unknown> =
  | AnyClass
  | {
      /** Is given every object and function. As a type guard, it gives `read` its type. */
      is: ((value: object) => value is T & object) | ((value: object) => boolean);
      read(value: T): unknown;
    };

/** Entries by the name that goes into the text. The first that matches wins. */
export type Types<T = Record<string, unknown>> = { [Name in keyof T]: TypeEntry<T[Name]> };

function toNamedType([name, entry]: [string, TypeEntry]): NamedType {
  if (typeof entry === "function" && Object(entry.prototype) === entry.prototype) {
    const { prototype } = entry;
    return { name, prototype, is: (value) => value instanceof entry, read: (value) => value };
  }
  if (typeof entry !== "object" || !entry) fail(`types.${name}`, "a class or { is, read }", entry);
  const { is, read } = entry as Exclude<TypeEntry, AnyClass>;
  return {
    name,
    prototype: undefined,
    is: checkFunction(`types.${name}.is`, is).bind(entry),
    read: checkFunction(`types.${name}.read`, read).bind(entry),
  };
}

export function toNamedTypes(types: Types): NamedType[] {
  if (typeof types !== "object" || Symbol.iterator in types) fail("types", "a record", types);
  return Object.entries(types).map(toNamedType);
}

/**
 * Whether `value` is plain data or a built-in that this entry's `read` has just returned. It is not
 * matched again, or a `read` that sorts an array would be given its own result for ever.
 */
function isOwnResult(walk: Walk, value: object, type: NamedType): boolean {
  if (!isMadeBy(walk, type)) return false;
  walk.markContextual();
  const { exact, kind } = strictClassOf(value as Holder);
  return exact && (kind !== "opaque" || Array.isArray(value));
}

/** Writes an object or a function under `types` or `strict`, as `writeObject` does without them. */
export function writeChecked(walk: Walk, value: object, name: Name): boolean {
  const { out, options } = walk;
  const type = options.types?.find((one) => !isOwnResult(walk, value, one) && one.is(value));
  const start = out.position;
  if (type) {
    const content = type.read(value);
    out.ascii("Named(");
    out.string(type.name);
    out.ascii(",");
    if (content !== value) return walk.open(value, new Substitute(content, type, ""), "", start);
  }
  if (options.strict && typeof value === "object") {
    // An array that is too long for the text is refused before its keys are counted.
    if (Array.isArray(value)) out.expect(2 * value.length);
    // Listing an array's keys is slow, so the usual one is not searched for extras again.
    const isUsual = !type && Array.isArray(value) && classify(value).exact && isBareArray(value);
    if (isUsual) return walk.open(value, new Items(value, value.length, true), "[");
    // A `read` that returns its argument is treated as if the argument's class were listed.
    const named = type && { prototype: type.prototype ?? Object.getPrototypeOf(value) };
    const gap = findGap(value as Holder, named);
    if (gap) refuseGap(walk, value as Holder, gap);
  }
  const opened = writeObject(walk, value, name, !!type);
  if (type && opened) walk.enclose(start);
  else if (type) out.ascii(")");
  return opened;
}
