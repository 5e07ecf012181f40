// Refuses a value of which JSON.stringify has lost a part, as another value may have the same text.

import {
  classNameOf,
  classOf,
  hasBehaviour,
  hasPrivateMembers,
  hostTag,
  isBufferPrototype,
  isNodeStream,
  membersOf,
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
  const links = prototypesOf(value);
  const host = links.map(hostTag).find(Boolean);
  if (host && !OPEN.test(host)) return host;
  if (isNodeStream(value)) return "stream";
  if (hasPrivateMembers(value)) return `private state of ${classNameOf(value) || "an instance"}`;
  const members = links.filter((link) => !classOf(link, value)).flatMap(membersOf);
  const isData = (member: unknown): boolean => member !== undefined && typeof member !== "function";
  if (members.some((member) => isData(member.value))) return "inherited data";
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

/** Goes through a value as JSON.stringify does. It keeps its own stack, so that it reaches as deep. */
class Check {
  private _top: Frame | undefined = undefined;

  constructor(private readonly _advice: string) {}

  run(root: unknown): void {
    if (!isKept(root)) this._visit(root, "");
    for (let frame = this._top; frame; frame = this._top) {
      const { holder, keys, length } = frame;
      let at = frame.at;
      let child: unknown;
      while (++at < length) {
        child = keys ? holder[keys[at]] : holder[at];
        if (!isKept(child)) break;
      }
      frame.at = at;
      if (at < length) this._visit(child, keys ? keys[at] : at);
      else this._top = frame.parent;
    }
  }

  private _visit(value: unknown, key: string | number): void {
    const toJSON = typeof value !== "number" && typeof value !== "symbol" && Object(value).toJSON;
    if (typeof toJSON !== "function") this._open(value, "");
    else if (!isKeptWhole(value, toJSON)) {
      const result = toJSON.call(value, String(key));
      if (result == null) {
        const isDate = value instanceof Date || tagOf(value) === "Date";
        this._refuse(isDate ? "invalid Date" : `object whose toJSON gives ${result}`, "");
      }
      if (!isKept(result)) this._open(result, ".toJSON()");
    }
  }

  private _open(value: unknown, via: string): void {
    if (typeof value !== "object") {
      this._refuse(typeof value === "number" ? `${value}` : typeof value, via);
    }
    const [holder, list] = [value as Holder, value as unknown[]];
    let keys: string[] | undefined;
    let lost: Key | undefined;
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
      const extras = extraKeysOf(list, false);
      // JSON writes the named keys of a typed array.
      if (extras.length > 0 && !Array.isArray(value)) keys = Object.keys(holder);
      else if (extras.length > 0) {
        lost = extras.find((key) => isField(holder, key) && holder[key] !== undefined);
      }
    } else {
      keys = Object.keys(holder);
      const loss = lossOfRecord(holder, keys.length === 0);
      if (loss)
        this._refuse(
          loss,
          via,
          /^(Blob|File)$/.test(tagOf(value)) ? FOR_A_BLOB : adviceByShape(holder),
        );
    }
    if (keys) lost = symbolsOf(holder)[0];
    if (lost !== undefined) {
      this._refuse(typeof lost === "string" ? "named key" : "symbol key", via + keySegment(lost));
    }
    this._top = { holder, keys, length: (keys ?? list).length, at: -1, via, parent: this._top };
  }

  private _refuse(what: string, step: string, advice = this._advice): never {
    const steps = [step];
    for (let frame = this._top; frame; frame = frame.parent) {
      const { keys, at, via } = frame;
      steps.push(via + (keys ? keySegment(keys[at]) : `[${at}]`));
    }
    throw refusal(`the ${what.slice(0, 80)}`, steps, `, as JSON would lose it. ${advice}`);
  }
}

/** `advice` is the way out for all but a thenable, a stream and a Blob. */
export function checkJson(value: unknown, advice: string): void {
  new Check(advice).run(value);
}
