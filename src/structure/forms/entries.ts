// The two entries of `types` that we ship. Refusals use their tests, so each test stands apart from
// its `read`, which a bundle then holds only if it imports the entry.

import { classNameOf, hasBehaviour, hasPrivateMembers, sourceOf } from "../../util/classes.js";
import { type Holder, isMark, type Key } from "../../util/keys.js";
import { isOwnClass } from "../hosts/quirks.js";
import { classify, unreadableShape } from "./classify.js";

/** The own keys of an instance, enumerable or not, that hold its state. */
export const stateKeysOf = (value: object): Key[] =>
  Reflect.ownKeys(value).filter((key) => !isOwnClass(value, key) && !isMark(value, key));

export function isInstance(value: object): boolean {
  if (typeof value !== "object" || classify(value).kind !== "instance") return false;
  if (!classNameOf(value) || hasPrivateMembers(value) || unreadableShape(value)) return false;
  return stateKeysOf(value).length > 0 || !hasBehaviour(value);
}

/** What a native or bound function, a Proxy and a function of Hermes have in place of a source. */
export const NO_SOURCE = /\{\s*\[(native |byte)code\]\s*\}\s*$/;

/** A `toString` of its own would hide the source too. */
export function hasSource(value: object): boolean {
  const source = sourceOf(value);
  return source !== "" && !NO_SOURCE.test(source) && String(value) === source;
}

/**
 * With `types: { Instance }`, an object of your class or a library's counts by the class's name and
 * all its own properties. It calls no `toJSON`, and matches no class with `#private` members.
 *
 * It cannot see state in a WeakMap or a closure, or tell two classes of one name apart. A minifier
 * changes the name, and a field that caches something changes the hash.
 */
export const Instance = {
  is: isInstance,
  read(value: object): [className: string, fields: object] {
    const fields = stateKeysOf(value).map((key) => {
      const field = (value as Holder)[key];
      // In a list, an own toJSON is a value like any other, and is not called.
      return [key, key === "toJSON" ? [field] : field];
    });
    return [classNameOf(value), Object.fromEntries(fields)];
  },
};

/**
 * With `types: { Source }`, a function or a class counts by its name and source. It matches no bound
 * or native function, as those show no source.
 *
 * It cannot see what a function closes over, so two functions from one factory count as the same.
 * A minifier changes names and source, and so the hash.
 */
export const Source = {
  is: hasSource,
  read: (code: { name: string }): [name: string, source: string] => [code.name, String(code)],
};
