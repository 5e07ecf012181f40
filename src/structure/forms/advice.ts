// The refusals of `strict`. Each gives an entry for `types` that works as it is written, except
// where only the user can know what to read.

import { quote } from "../../util/text.js";
import { hasToJSON, isEnumerable, ownValue } from "../hosts/properties.js";
import { keySegment } from "../walk/path.js";
import type { Walk } from "../walk/walk.js";
import { type Class, isRecord } from "./classify.js";
import { type Holder, type Key, MAX_LISTED_ITEMS } from "./keys.js";
import { findGap, type Gap, strictClassOf } from "./strict.js";

const isUnregistered = (key: unknown): boolean =>
  typeof key === "symbol" && Symbol.keyFor(key) === undefined;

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

/** Code that gives what the usual text shows of `v`, as plain data. */
function contentOf(value: object, { kind, name }: Class): string {
  if (Array.isArray(value)) return "v.length, Object.entries(v)";
  if (kind === "Map" || kind === "Set") return `new ${kind}(v), { ...v }`;
  if (kind === "Date") return "v.getTime(), { ...v }";
  if (kind === "RegExp" || kind === "Locale") return "String(v), { ...v }";
  if (kind === "Error")
    return `v.name, v.message, v.cause, v.errors${name === "DOMException" ? "" : ", { ...v }"}`;
  if (kind === "URL") return "v.href";
  if (kind === "pairs") return "[...v]";
  if (kind === "boxed") return "v.valueOf()";
  if (kind === "Blob") return "v.name, v.slice(0, v.size, v.type)";
  if (kind !== "binary") return kind === "opaque" ? "v.toJSON()" : "{ ...v }";
  return name.endsWith("Buffer")
    ? "new Uint8Array(v)"
    : "new Uint8Array(v.buffer, v.byteOffset, v.byteLength)";
}

function keyCode(key: Key): string {
  return typeof key === "string" ? quote(key) : `Symbol.for(${quote(key.description ?? "")})`;
}

const readKey = (key: Key): string =>
  typeof key === "string" ? `v${keySegment(key)}` : `v[${keyCode(key)}]`;

/** Whether `types: { Class }` would get this object a text that shows it. */
function acceptsBareClass(value: Holder, type: Class): boolean {
  const prototype = Object.getPrototypeOf(value);
  const owner = Object(ownValue(prototype, "constructor"));
  if (owner.prototype !== prototype || findGap(value, { prototype })) return false;
  if (isRecord(type) && !Array.isArray(value) && hasToJSON(value)) return true;
  if (Array.isArray(value) || /^(binary|boxed|URL|pairs|Blob)$/.test(type.kind)) return true;
  const isWritable = (key: Key): boolean => {
    const field = ownValue(value, key);
    return !isUnregistered(key) && !isUnregistered(field) && typeof field !== "function";
  };
  const fields = Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  // An instance with getters and no field has all its state elsewhere.
  const hasGetter = Object.values(Object.getOwnPropertyDescriptors(prototype)).some(
    ({ get }) => get,
  );
  return fields.length > 0 ? fields.every(isWritable) : !hasGetter;
}

const entry = (name: string, is: string, read: string): string =>
  `types: { ${name}: { is: (v) => ${is}, read: (v) => ${read} } }`;

function adviceForPlain(gap: Gap): string {
  if (gap.cause !== "fields") {
    const json = entry("JSON", 'Object.hasOwn(v, "toJSON")', "v.toJSON()");
    return `Pass what its toJSON returns, or do that everywhere with ${json}.`;
  }
  const key = String(gap.keys[0]);
  const is = `Object.getOwnPropertyDescriptor(v, ${quote(key)})?.enumerable === false`;
  const spread = entry(quote(`without ${key}`), is, "({ ...v })");
  return `Spread it, as in { ...value }, to leave that out, or do that everywhere with ${spread}.`;
}

/** For an object whose class has no name to write. It is known by something that it inherits. */
function adviceForNameless(value: Holder, type: Class): string {
  const prototype = Object(Object.getPrototypeOf(value));
  const [key] = Object.getOwnPropertyNames(prototype).filter((one) => one !== "constructor");
  const is = key ? `Object.hasOwn(Object.getPrototypeOf(v) ?? {}, ${quote(key)})` : "…";
  return `Say what counts with ${entry("Name", is, "[…]")}. ${howToFill(value, type)}`;
}

function howToFill(value: Holder, type: Class): string {
  const content =
    isRecord(type) && !Array.isArray(value) && hasToJSON(value)
      ? "v.toJSON()"
      : contentOf(value, type);
  return `In the brackets put ${content} and any other state, but not v itself.`;
}

function adviceFor(value: Holder, gap: Gap, name?: string): string {
  const type = strictClassOf(value);
  if (type.kind === "plain" && !Array.isArray(value)) return adviceForPlain(gap);
  if (!name) return adviceForNameless(value, type);
  const is = `v instanceof ${name}`;
  if (gap.cause === "named keys") {
    const long = entry(name, `${is} && v.length > ${MAX_LISTED_ITEMS}`, "[v.length, { ...v }]");
    return `Move them off the array, or say what counts with ${long}.`;
  }
  if (gap.cause === "fields" && !gap.keys.some(isUnregistered)) {
    const [key] = gap.keys;
    const fields = gap.keys.filter((one) => typeof ownValue(value, one) !== "function");
    const read = `[${[contentOf(value, type), ...fields.map(readKey)].join(", ")}]`;
    const has = `${is} && Object.hasOwn(v, ${keyCode(key)})`;
    return `Say what counts with ${entry(name, has, read)}.`;
  }
  const shows = gap.cause === "toJSON" ? "its toJSON shows" : "its fields are";
  const bare = acceptsBareClass(value, type) ? `, or { ${name} } if ${shows} all of it` : "";
  const order = gap.cause === "base class" ? " Put it before the entry for its base class." : "";
  return `Say what counts with ${entry(name, is, "[…]")}${bare}. ${howToFill(value, type)}${order}`;
}

export function refuseGap(walk: Walk, value: Holder, gap: Gap): never {
  const name = classNameOf(value);
  return walk.refuse(
    name ? `an instance of ${name}` : "an object",
    `Under strict it must be seen whole, but ${reasonFor(gap)}. ${adviceFor(value, gap, name)}`,
  );
}
