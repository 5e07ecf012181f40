// What a refusal says. Only the user knows where a class keeps its state, so each text is fixed, and
// offers an entry only where that would match.

import { classNameOf, sourceOf } from "../../util/classes.js";
import { adviceByShape, BY_DIGEST } from "../../util/refusal.js";
import type { Walk } from "../walk/walk.js";
import { classify } from "./classify.js";
import { hasSource, isInstance, NO_SOURCE, stateKeysOf } from "./entries.js";

/** Not a minified name, as dayjs's is, nor one that means another class, as Immutable's Map does. */
function writableName(value: object): string | undefined {
  const name = typeof value === "object" ? classNameOf(value) : "";
  const owner =
    /^[A-Z]\w{2,47}$/.test(name) && (Reflect.get(globalThis, name) ?? value.constructor);
  return owner && owner === value.constructor ? name : undefined;
}

export function adviceFor(value: object): string {
  if (isInstance(value)) {
    return "If its class's name and its fields tell it from any other value, pass types: { Instance }, from 'hashwright/canonical'. If not, see docs/libraries.md.";
  }
  if (hasSource(value)) {
    return "Pass types: { Source }, from 'hashwright/canonical'. It counts the name and source, and does not see what the function closes over.";
  }
  const { kind } = classify(value);
  // A Blob's getters and fields show no bytes, so an entry that reads those would miss them.
  const byShape = kind === "Blob" ? BY_DIGEST : kind !== "plain" && adviceByShape(value);
  if (byShape) return byShape;
  const className = writableName(value);
  // A long name would crowd out the path.
  const name = className && className.length <= 20 ? className : "Name";
  const test = className ? `v instanceof ${name}` : "…";
  const entry = `what counts with types: { ${name}: { is: (v) => ${test}, read: (v: ${name}) => … } }. See docs/libraries.md.`;
  if (NO_SOURCE.test(sourceOf(value))) {
    return `It is bound, native or bytecode, so it has no source. Say ${entry}`;
  }
  const isEmpty = kind === "instance" && !!classNameOf(value) && stateKeysOf(value).length === 0;
  return isEmpty
    ? `If it has no state, pass types: { ${name} }. If not, say ${entry}`
    : `Say ${entry}`;
}

/** `isMatched` is true if an entry of `types` has matched the object, and so would hide a later one. */
export function refuseGap(walk: Walk, value: object, gap: string, isMatched: boolean): never {
  const name = writableName(value);
  const place = isMatched ? " Put the new entry first." : "";
  const what = name ? `an instance of ${name}` : "an object";
  return walk.refuse(what, `Under strict it is refused, as ${gap}. ${adviceFor(value)}${place}`);
}
