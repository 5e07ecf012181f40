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
import { extraKeysOf, type Holder, isField, isMark, type Key, symbolsOf } from "./keys.js";
import { keySegment } from "./path.js";
import { adviceByShape, FOR_A_BLOB, refusal } from "./refusal.js";

/** Built-ins that may lack the host's kind of tag, as the oldest ones and polyfills do. */
const CLOSED =
  /^(Map|Set|RegExp|Error|Promise|Headers|URLSearchParams|FormData|Blob|File|ReadableStream)$/;
/** Host objects whose fields are their content. Only Bun has host classes for the last three. */
const OPEN = /^(Storage|DOMStringMap|DOMTokenList|Stats|BigIntStats|StatFs)$/;

/** Holds in any realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isKept = (value: unknown): boolean =>
  typeof value === "string" ||
  Number.isFinite(value) ||
  typeof value === "boolean" ||
  value == null;

/** The prototypes that are known to hide nothing. */
const sound = /* @__PURE__ */ new WeakSet<object>();

function lossOfPrototype(value: object, prototype: object): string | undefined {
  const host = prototypesOf(value).map(hostTag).find(Boolean);
  if (host && !OPEN.test(host)) return host;
  if (isNodeStream(value)) return "stream";
  if (hasPrivateMembers(value)) return `private state of ${classNameOf(value) || "an instance"}`;
  if (inheritsData(value)) return "inherited data";
  // An empty prototype may gain data later.
  if (Reflect.ownKeys(prototype).length > 0) sound.add(prototype);
  return undefined;
}

/** What JSON loses of an object that is no list, apart from what it loses of the fields. */
function lossOfRecord(value: object, isEmpty: boolean): string | undefined {
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  if (prototype === Object.prototype && !isEmpty) return undefined;
  // A Proxy hides the tag of some, but not their class.
  const type = [Map, Set, RegExp, Error].find((one) => value instanceof one)?.name ?? tagOf(value);
  if (type !== "Object") {
    if (type === "Number") return isKept(Number(value)) ? undefined : `${value}`;
    if (type === "String" || type === "Boolean") return undefined;
    if (isEmpty || CLOSED.test(type)) return type;
  }
  const loss = sound.has(prototype) ? undefined : lossOfPrototype(value, prototype);
  if (loss || !isEmpty) return loss;
  if (hasBehaviour(value)) return classNameOf(value) || "object";
  const hidden = Object.getOwnPropertyNames(value).find((key) => !isMark(value, key));
  return hidden === undefined ? undefined : `hidden field ${hidden}`;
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
    const isDate = value === null && (given instanceof Date || tagOf(given) === "Date");
    if (value == null)
      refuse(isDate ? "invalid Date" : `object whose toJSON gives ${value}`, "", parent, advice);
    if (isKept(value)) return parent;
    via = ".toJSON()";
  }
  if (typeof value !== "object") {
    refuse(typeof value === "number" ? `${value}` : typeof value, via, parent, advice);
  }
  const holder = value as Holder & unknown[];
  let keys: string[] | undefined;
  let lost: Key | undefined;
  if (Array.isArray(value)) {
    lost = extraKeysOf(value, false).find(
      (key) => isField(value, key) && holder[key] !== undefined,
    );
  } else if (ArrayBuffer.isView(value) && "length" in value) {
    // JSON writes the named keys of a typed array.
    if (extraKeysOf(holder, false).length > 0) keys = Object.keys(holder);
  } else {
    keys = Object.keys(holder);
    const loss = lossOfRecord(holder, keys.length === 0);
    const isBlob = loss && /^(Blob|File)$/.test(tagOf(value));
    if (loss) refuse(loss, via, parent, isBlob ? FOR_A_BLOB : (adviceByShape(holder) ?? advice));
  }
  if (keys) lost = symbolsOf(holder)[0];
  if (lost !== undefined)
    refuse(
      `${typeof lost === "string" ? "named" : "symbol"} key`,
      via + keySegment(lost),
      parent,
      advice,
    );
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
