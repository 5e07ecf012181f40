// Refuses a value of which JSON.stringify has lost a part, as another value may have the same text.

import {
  classNameOf,
  hasBehaviour,
  hasPrivateMembers,
  hostTag,
  inheritsData,
  isBufferPrototype,
  isNodeStream,
  prototypesOf,
} from "./classes.js";
import { extraKeysOf, type Holder, isField, isMark, symbolsOf } from "./keys.js";
import { keySegment } from "./path.js";
import { adviceByShape, FOR_A_BLOB, refusal } from "./refusal.js";

/** Built-ins that may lack the host's kind of tag, as the oldest ones and polyfills do. */
const CLOSED =
  /^(Map|Set|RegExp|Error|Promise|Headers|URLSearchParams|FormData|Blob|File|ReadableStream)$/;
/** Host objects whose fields are their content. Only Bun has host classes for the last three. */
const OPEN = /^(Storage|DOMStringMap|DOMTokenList|Stats|BigIntStats|StatFs)$/;

/** Holds in any realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function isKept(value: unknown): boolean {
  if (typeof value === "string" || Number.isFinite(value)) return true;
  return typeof value === "boolean" || value == null;
}

/** The prototypes that are known to hide nothing. */
const sound = /* @__PURE__ */ new WeakSet<object>();

const lossOfPrivates = (value: object): string | false =>
  hasPrivateMembers(value) && `private state of ${classNameOf(value) || "an instance"}`;

/** What JSON loses of an object that has no field. */
function lossOfEmpty(value: object): string | false {
  const hidden = Object.getOwnPropertyNames(value).find((key) => !isMark(value, key));
  if (hidden !== undefined) return `hidden field ${hidden}`;
  return hasBehaviour(value) && (classNameOf(value) || "object");
}

/** What JSON loses of an object that is no list, apart from what it loses of the fields. */
function lossOfRecord(value: object, isEmpty: boolean): string | false {
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  // Math and its kin have a tag in place of a class.
  const isPlain = prototype === Object.prototype && !(isEmpty && Symbol.toStringTag in value);
  if (isPlain || (!isEmpty && sound.has(prototype))) return isEmpty && lossOfEmpty(value);
  // A Proxy hides the tag of some, but not their class.
  const type = [Map, Set, RegExp, Error].find((one) => value instanceof one)?.name ?? tagOf(value);
  if (type === "Number" && !isKept(Number(value))) return `${value}`;
  if (type === "Number" || type === "String" || type === "Boolean") return lossOfPrivates(value);
  const isHost = prototypesOf(value).some(hostTag) && !OPEN.test(type);
  if (isHost || CLOSED.test(type) || (isEmpty && type !== "Object")) return type;
  if (isNodeStream(value)) return "stream";
  const loss = lossOfPrivates(value) || (inheritsData(value) && "inherited data");
  // An empty prototype may gain data later.
  if (!loss && Reflect.ownKeys(prototype).length > 0) sound.add(prototype);
  return loss || (isEmpty && lossOfEmpty(value));
}

/** Calling the `toJSON` of a Date or a Buffer takes long, and what it gives loses nothing. */
function isKeptWhole(value: unknown, toJSON: unknown): boolean {
  if (toJSON === Date.prototype.toJSON) return Number.isFinite(Number(value));
  const prototype = ArrayBuffer.isView(value) && Object.getPrototypeOf(value);
  return prototype && toJSON === prototype.toJSON && isBufferPrototype(prototype);
}

/** A list or a record that is being gone through. */
interface Frame {
  readonly holder: Holder;
  /** Undefined if its keys are the indices. */
  readonly keys: string[] | undefined;
  readonly length: number;
  /** The index of its current child. */
  at: number;
  /** The step to it from the object whose `toJSON` returned it, if any did. */
  readonly via: string;
  readonly parent: Frame | undefined;
}

function refuse(what: string, step: string, parent: Frame | undefined, advice: string): never {
  const steps = [step];
  for (let frame = parent; frame; frame = frame.parent) {
    steps.push(frame.via + (frame.keys ? keySegment(frame.keys[frame.at]) : `[${frame.at}]`));
  }
  throw refusal(`the ${what.slice(0, 80)}`, steps, `, as JSON would lose it. ${advice}`);
}

/** Checks all of a value but its children. Returns the frame for those, or else `parent`. */
function enter(given: unknown, parent: Frame | undefined, advice: string): Frame | undefined {
  let value = given;
  let via = "";
  const toJSON = typeof value !== "number" && typeof value !== "symbol" && (value as Holder).toJSON;
  if (typeof toJSON === "function") {
    if (isKeptWhole(value, toJSON)) return parent;
    value = toJSON.call(value, parent ? (parent.keys?.[parent.at] ?? `${parent.at}`) : "");
    if (value == null) {
      const isDate = value === null && (given instanceof Date || tagOf(given) === "Date");
      refuse(isDate ? "invalid Date" : `object whose toJSON gives ${value}`, "", parent, advice);
    }
    if (isKept(value)) return parent;
    via = ".toJSON()";
  }
  if (typeof value !== "object") {
    refuse(typeof value === "number" ? `${value}` : typeof value, via, parent, advice);
  }
  const holder = value as Holder & unknown[];
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  let keys = isList ? undefined : Object.keys(holder);
  const loss = keys
    ? lossOfRecord(holder, keys.length === 0)
    : holder.constructor !== Array && lossOfPrivates(holder);
  if (loss) {
    const isBlob = /^(Blob|File)$/.test(tagOf(value));
    refuse(loss, via, parent, isBlob ? FOR_A_BLOB : (adviceByShape(holder) ?? advice));
  }
  for (const key of isList ? extraKeysOf(holder, false) : symbolsOf(holder)) {
    // JSON writes the named keys of a typed array.
    if (typeof key === "string" && !Array.isArray(value)) keys ??= Object.keys(holder);
    else if (isField(holder, key) && (typeof key === "symbol" || holder[key] !== undefined)) {
      const what = typeof key === "string" ? "named key" : "symbol key";
      refuse(what, via + keySegment(key), parent, advice);
    }
  }
  return { holder, keys, length: (keys ?? holder).length, at: -1, via, parent };
}

/**
 * Goes through a value as JSON.stringify does. It keeps its own stack, so that it reaches as deep.
 * `advice` is the way out for all but a thenable, a stream and a Blob.
 */
export function checkJson(root: unknown, advice: string): void {
  let frame = isKept(root) ? undefined : enter(root, undefined, advice);
  while (frame) {
    const { holder, keys, length } = frame;
    let child: unknown;
    while (isKept(child) && ++frame.at < length)
      child = keys ? holder[keys[frame.at]] : holder[frame.at];
    frame = frame.at < length ? enter(child, frame, advice) : frame.parent;
  }
}
