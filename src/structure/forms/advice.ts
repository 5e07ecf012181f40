// The refusals of `strict`. Only the user knows where a class keeps its state, so these point to
// what it offers. They never suggest a reading that is known to show nothing.

import { hasBehaviour } from "../../util/json-loss.js";
import { type Holder, isRecord } from "../hosts/kinds.js";
import { findProperty, hasKey, hasToJSON, isEnumerable, ownValue } from "../hosts/properties.js";
import { builtInName, hostTag } from "../hosts/prototypes.js";
import type { Walk } from "../walk/walk.js";
import { findGap, type Gap, strictClassOf } from "./strict.js";

/** The object's own class. Some libraries, such as decimal.js, give it in a field. */
function classOf(value: object): object | undefined {
  const owner = findProperty(value, "constructor")?.value;
  const isOwn = typeof owner === "function" && owner.prototype === Object.getPrototypeOf(value);
  return isOwn && builtInName(owner.prototype) !== "Object" ? owner : undefined;
}

/** Not a minified name, as dayjs's is, nor one that means another class, as Immutable's Map does. */
function writableName(owner: object | undefined): string | undefined {
  const name = owner && ownValue(owner, "name");
  if (typeof name !== "string" || !/^[A-Z]\w{2,}$/.test(name)) return undefined;
  return (Reflect.get(globalThis, name) ?? owner) === owner ? name : undefined;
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

/** When `types: { Class }` is enough. False if it would be refused, or seems to miss some state. */
function shortFormCondition(value: Holder): string | false {
  if (!classOf(value) || findGap(value, { prototype: Object.getPrototypeOf(value) })) return false;
  // A subclass of a built-in shows its content. Any other object shows its toJSON or its fields.
  if (!isRecord(strictClassOf(value)) || Array.isArray(value)) {
    return !hasGetter(value) && "its content and fields hold";
  }
  if (hasKey(value, Symbol.iterator)) return false;
  if (hasToJSON(value)) return "its toJSON shows";
  const isUnwritable = (part: unknown): boolean =>
    typeof part === "function" || (typeof part === "symbol" && Symbol.keyFor(part) === undefined);
  const fields = Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  if (fields.some((key) => [key, ownValue(value, key)].some(isUnwritable))) return false;
  return !(fields.length > 0 ? hasGetter(value) : hasBehaviour(value)) && "its fields hold";
}

export function adviceFor(value: Holder, cause?: Gap["cause"]): string {
  const { kind } = strictClassOf(value);
  // A Blob's getters and fields show no bytes, so an entry that reads those would miss them.
  if (kind === "Blob") return "Hash it first with hashery.digest, and put the digest in the value.";
  const name = writableName(classOf(value));
  const condition = shortFormCondition(value);
  const short = name ? `types: { ${name} }` : "listing its class in types";
  const entry = `{ is: (v) => ${name ? `v instanceof ${name}` : "…"}, read: (v) => … }`;
  const ways = [
    hasKey(value, Symbol.iterator) && "its items, as [...v]",
    hasGetter(value) && "the getters that give its state",
    cause === "toJSON" && "v.toJSON() and what that leaves out",
    cause === "fields" && "that field and the rest of its content",
    cause === "named keys" && "those keys",
  ].filter(Boolean);
  const isSpreadable = kind === "plain" && !Array.isArray(value) && Object.keys(value).length > 0;
  const sentences = [
    condition && `If ${condition} all of its state, ${short} is enough.`,
    `${condition ? "If not, say" : "Say"} what counts with types: { ${name ?? "Name"}: ${entry} }.`,
    !condition && ways.length > 0 && `Read ${ways.join("; ")}.`,
    cause === "fields" && isSpreadable && "If that field does not matter, { ...v } leaves it out.",
    cause === "base class" && "Put it before the entry for its base class.",
  ];
  return sentences.filter(Boolean).join(" ");
}

export function refuseGap(walk: Walk, value: Holder, gap: Gap): never {
  const name = writableName(classOf(value));
  return walk.refuse(
    name ? `an instance of ${name}` : "an object",
    `Under strict it must be seen whole, but ${reasonFor(gap)}. ${adviceFor(value, gap.cause)} ` +
      "See docs/libraries.md. Or pass strict: false, and risk one hash for different values.",
  );
}
