// The refusals of `strict`. Only the user knows where a class keeps its state, so these point to
// what it offers. They never suggest a reading that is known to show nothing.

import { type Holder, isRecord } from "../hosts/kinds.js";
import { hasKey, hasToJSON, isEnumerable, ownValue } from "../hosts/properties.js";
import { builtInName, hostTag } from "../hosts/prototypes.js";
import type { Walk } from "../walk/walk.js";
import { findGap, type Gap, strictClassOf } from "./strict.js";

function classNameOf(value: object): string | undefined {
  const owner = ownValue(Object(Object.getPrototypeOf(value)), "constructor");
  const name = typeof owner === "function" && ownValue(owner, "name");
  return typeof name === "string" && name !== "" && name !== "Object" ? name : undefined;
}

function reasonFor(gap: Gap): string {
  if (gap.cause === "fields") return `its field ${String(gap.keys[0])} would not count`;
  if (gap.cause === "named keys") return "its named keys would not count";
  if (gap.cause === "toJSON") return "its toJSON may leave something out";
  return gap.cause === "class"
    ? "it may have private or inherited state"
    : "types names only its base class";
}

/** Whether a class of the user's or of a library gives the object a getter. */
function hasGetter(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || (builtInName(prototype) ?? hostTag(prototype)) !== undefined) return false;
  const properties = Object.values(Object.getOwnPropertyDescriptors(prototype));
  return properties.some(({ get }) => get) || hasGetter(prototype);
}

/** Whether `types: { Class }` would be accepted, and nothing hints at state that it would miss. */
function suitsBareClass(value: Holder): boolean {
  // A subclass of a built-in shows its content. Any other object shows only its fields.
  const byFields = isRecord(strictClassOf(value)) && !Array.isArray(value);
  if (hasGetter(value) || (byFields && (hasKey(value, Symbol.iterator) || hasToJSON(value))))
    return false;
  const prototype = Object.getPrototypeOf(value);
  const owner = Object(ownValue(prototype, "constructor"));
  if (owner.prototype !== prototype || findGap(value, { prototype })) return false;
  if (!byFields) return true;
  const isUnwritable = (part: unknown): boolean =>
    typeof part === "function" || (typeof part === "symbol" && Symbol.keyFor(part) === undefined);
  const fields = Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  return fields.length > 0 && !fields.some((key) => [key, ownValue(value, key)].some(isUnwritable));
}

function waysToRead(value: Holder, gap: Gap): string {
  const ways = [
    hasKey(value, Symbol.iterator) && "its items, as [...v]",
    hasGetter(value) && "the getters that give its state",
    gap.cause === "toJSON" && "v.toJSON() and what that leaves out",
    gap.cause === "fields" && "that field and the rest of its content",
    gap.cause === "named keys" && "those keys",
    "what its own methods or its library can export",
  ];
  return ways.filter(Boolean).join("; ");
}

function adviceFor(value: Holder, gap: Gap, name?: string): string {
  const { kind } = strictClassOf(value);
  // A Blob's getters and fields show no bytes, so an entry that reads those would miss them.
  if (kind === "Blob") return "Hash it first with hashery.digest, and put the digest in the value.";
  const entry = `{ is: (v) => ${name ? `v instanceof ${name}` : "…"}, read: (v) => … }`;
  const isPlain = kind === "plain" && !Array.isArray(value);
  const sentences = [
    `Say what counts with types: { ${name ?? "Name"}: ${entry} }.`,
    `Read what it offers: ${waysToRead(value, gap)}.`,
    isPlain &&
      gap.cause === "fields" &&
      Object.keys(value).length > 0 &&
      "If that field does not matter, { ...v } leaves it out.",
    name && suitsBareClass(value) && `If it has no private state, types: { ${name} } is enough.`,
    gap.cause === "base class" && "Put it before the entry for its base class.",
    "Then try the entry on two values that should differ.",
  ];
  return sentences.filter(Boolean).join(" ");
}

export function refuseGap(walk: Walk, value: Holder, gap: Gap): never {
  const name = classNameOf(value);
  return walk.refuse(
    name ? `an instance of ${name}` : "an object",
    `Under strict it must be seen whole, but ${reasonFor(gap)}. ${adviceFor(value, gap, name)}`,
  );
}
