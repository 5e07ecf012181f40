// The option `types`: objects that count as `Named(<name>,<content>)`.

import { checkFunction, fail } from "../../util/check.js";
import type { NamedType, Walk } from "../walk/walk.js";
import { classify } from "./classify.js";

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
  if (walk.container?.maker !== type) return false;
  walk.effort.markContextual();
  const { exact, kind } = classify(value);
  return exact && kind !== "opaque";
}

/** The first of the `types` that matches an object or a function. */
export function findEntry(walk: Walk, types: NamedType[], value: object): NamedType | undefined {
  return types.find((type) => !isOwnResult(walk, value, type) && type.is(value));
}
