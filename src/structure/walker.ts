import { type Class, classify, hiddenContent } from "./classify.js";
import { type Cursor, type Frame, pathOf, Stack, type Step } from "./frames.js";
import {
  errorShapeOf,
  extrasOf,
  type Key,
  namedKeysOf,
  type Shape,
  shapeOf,
  symbolsOf,
} from "./keys.js";
import { Unreadable, unbox, writeLeaf } from "./leaves.js";
import type { Replacer, Settings } from "./options.js";
import { Order } from "./order.js";
import { Repeats, SAMPLE_INTERVAL } from "./repeats.js";
import { Writer } from "./writer.js";

type Fields = Record<Key, unknown>;

const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** The key under which a replacer sees a Map's value. Never a position: order must not count. */
function nameOf(key: unknown): string | number {
  // A number stays one, as an array's index does, until a replacer or toJSON needs its text.
  if (typeof key === "string" || typeof key === "number") return key;
  return Object(key) === key ? "" : String(key);
}

/**
 * Writes one value in the format of docs/canonical-format.md. It keeps its own stack, so no depth
 * can overflow the engine's: `visit` writes a value or opens a frame for it, and each `continue…`
 * method works on the top frame until a child opens another or the frame is done.
 */
export class Walker {
  private readonly out: Writer;
  private readonly stack: Stack;
  private readonly replacer: Replacer | undefined;
  private order: Order | undefined = undefined;
  private repeats: Repeats | undefined = undefined;
  /** The length of text at which to sample next. */
  private nextSample = SAMPLE_INTERVAL;
  /** Where the last Cycle or toJSON began. Their text depends on their place, so is not sampled. */
  private lastPlaced = -1;

  constructor({ replacer, maxDepth, maxLength }: Settings) {
    this.out = new Writer(maxLength);
    this.stack = new Stack(maxDepth);
    this.replacer = replacer;
  }

  /** The text as UTF-8, valid until the next Walker is made. */
  run(value: unknown): Uint8Array {
    this.visit(this.replacer ? this.replacer.call({ "": value }, "", value) : value, "");
    for (let frame = this.stack.top; frame; frame = this.stack.top) {
      if (frame.step === "fields") this.continueFields(frame);
      else if (frame.step === "items") this.continueItems(frame);
      else if (frame.step === "toJSON") this.continueToJSON(frame);
      else this.continueCollection(frame);
    }
    this.order?.finish();
    return this.out.finish();
  }

  /** Writes the value, or opens a frame for it and returns true. */
  private visit(value: unknown, key: Key | number): boolean {
    const { out } = this;
    if (typeof value === "string") out.string(value);
    else if (typeof value === "number") out.number(value);
    else if (typeof value === "boolean") out.ascii(value ? "true" : "false");
    else if (value === null) out.ascii("null");
    else if (typeof value === "object") return this.visitObject(value, key);
    else if (value === undefined) out.ascii("undefined");
    else if (typeof value === "bigint") out.ascii(`${value}n`);
    else if (typeof value === "symbol") this.writeSymbol(value);
    else this.refuse("a function");
    return false;
  }

  private visitObject(value: object, key: Key | number): boolean {
    const { out, stack } = this;
    const distance = stack.distanceTo(value);
    if (distance > 0) {
      this.lastPlaced = out.length;
      out.ascii("Cycle(");
      out.number(distance);
      out.ascii(")");
      return false;
    }
    if (this.repeats?.write(value, stack.depth)) return false;
    if (Array.isArray(value)) {
      out.expect(2 * value.length);
      this.open(value, "items").length = value.length;
      out.char(OPEN_BRACKET);
      return true;
    }
    const type = classify(value);
    return type.kind === "plain" || type.kind === "instance" || type.kind === "opaque"
      ? this.visitRecord(value as Fields, type, key)
      : this.visitBuiltIn(value, type);
  }

  private visitRecord(value: Fields, type: Class, key: Key | number): boolean {
    const hidden = type.kind === "plain" ? undefined : hiddenContent(value);
    if (hidden) this.refuse(hidden);
    const { toJSON } = value;
    if (typeof toJSON === "function" && this.openToJSON(value, toJSON as Replacer, key))
      return true;
    if (type.kind === "opaque") this.refuse(`an opaque ${type.name} object`);

    let names = Object.keys(value);
    let symbols = symbolsOf(value);
    if (typeof toJSON === "function") names = names.filter((name) => name !== "toJSON");
    const tag = value[Symbol.toStringTag];
    if (typeof tag === "string") symbols = symbols.filter((key) => key !== Symbol.toStringTag);
    if (type.kind === "instance" && names.length + symbols.length === 0) {
      this.refuse("a class instance with no readable field and no toJSON");
    }
    this.open(value, "fields").shape = shapeOf(names, symbols);
    if (typeof tag === "string") {
      this.out.ascii("Tagged(");
      this.out.string(tag);
      this.out.ascii(")");
    }
    return true;
  }

  /** False if `toJSON` has no more to say: it returns its object, or this is its own result. */
  private openToJSON(value: Fields, toJSON: Replacer, key: Key | number): boolean {
    const { top } = this.stack;
    this.lastPlaced = this.out.length;
    if (top?.step === "toJSON" && (top.value as Fields).toJSON === toJSON) return false;
    const result: unknown = Reflect.apply(toJSON, value, [String(key)]);
    if (result === value) return false;
    this.open(value, "toJSON").result = result;
    this.out.ascii("toJSON(");
    return true;
  }

  private visitBuiltIn(value: object, type: Class): boolean {
    const { out } = this;
    if (type.kind === "boxed")
      return this.visit(
        this.read(type, () => unbox(value, type)),
        "",
      );
    if (type.kind === "Error") {
      this.open(value, "fields").shape = errorShapeOf(value, type.name);
      out.ascii("Error");
      return true;
    }
    if (type.kind === "Map" || type.kind === "Set") {
      const iterator = this.read(type, () => (value as Set<unknown>)[Symbol.iterator]());
      const frame = this.open(value, type.kind === "Map" ? "entries" : "members");
      out.ascii(type.kind === "Map" ? "Map{" : "Set[");
      this.order ??= new Order(out);
      frame.cursor = { iterator, group: this.order.open(), part: "none", key: "", value: "" };
      return true;
    }
    const start = out.length;
    this.read(type, () => writeLeaf(out, value, type));
    // Hosts keep their internals in the fields of web objects, and a typed array's are its items.
    const extras = type.kind === "Date" || type.kind === "RegExp" ? extrasOf(value) : undefined;
    if (extras) this.stack.push(value, "fields", start).startExtras(extras);
    return !!extras;
  }

  private continueFields(frame: Frame): void {
    const { out } = this;
    const holder = frame.value as Fields;
    const { keys, labels } = frame.shape as Shape;
    while (frame.index < keys.length) {
      const key = keys[frame.index++];
      const value = this.replace(holder, key, holder[key]);
      if (value === undefined) continue;
      if (frame.empty && frame.extras) out.ascii("&");
      const separator = frame.empty ? OPEN_BRACE : COMMA;
      frame.empty = false;
      if (labels) out.packed(separator, labels[frame.index - 1]);
      else this.writeLabel(separator, key);
      if (typeof value === "string") out.string(value);
      else if (this.visit(value, key)) return;
    }
    if (!frame.empty) out.char(CLOSE_BRACE);
    else if (!frame.extras) out.ascii("{}");
    this.close(frame);
  }

  private continueItems(frame: Frame): void {
    const items = frame.value as unknown[];
    while (frame.index < frame.length) {
      const i = frame.index++;
      const item = items[i];
      if (item === undefined) frame.sparse = true;
      if (i > 0) this.out.char(COMMA);
      if (this.visit(this.replace(items, i, item), i)) return;
    }
    this.out.char(CLOSE_BRACKET);
    const names = namedKeysOf(items, !frame.sparse);
    this.closeBuiltIn(frame, names && shapeOf(names, []));
  }

  private continueCollection(frame: Frame): void {
    const isMap = frame.step === "entries";
    const order = this.order as Order;
    const cursor = frame.cursor as Cursor;
    for (;;) {
      if (cursor.part === "key") {
        cursor.part = "value";
        this.out.char(COLON);
        if (this.visit(cursor.value, nameOf(cursor.key))) return;
      }
      if (cursor.part === "value") order.endMember(cursor.group);
      cursor.part = "none";
      const next = cursor.iterator.next();
      if (next.done) break;
      frame.index++;
      if (isMap) cursor.key = (next.value as unknown[])[0];
      const given = isMap ? (next.value as unknown[])[1] : next.value;
      cursor.value = this.replace(frame.value, nameOf(cursor.key), given);
      if (cursor.value === undefined && given !== undefined) continue;
      cursor.part = isMap ? "key" : "value";
      // A Map's key is data too, and may be of a type that only the replacer can handle.
      if (this.visit(isMap ? this.replace(frame.value, "", cursor.key) : cursor.value, "")) return;
    }
    order.close(cursor.group, isMap ? CLOSE_BRACE : CLOSE_BRACKET);
    this.closeBuiltIn(frame, extrasOf(frame.value));
  }

  private continueToJSON(frame: Frame): void {
    if (frame.index++ === 0 && this.visit(frame.result, "")) return;
    this.out.ascii(")");
    this.close(frame);
  }

  private open(value: object, step: Step): Frame {
    return this.stack.push(value, step, this.out.length);
  }

  private close(frame: Frame): void {
    const { out, stack } = this;
    stack.pop(frame);
    // A replacer must see every occurrence.
    if (out.length < this.nextSample || frame.start <= this.lastPlaced || this.replacer) return;
    this.repeats ??= new Repeats(out);
    if (this.repeats.sample(frame, stack.depth)) this.nextSample = out.length + SAMPLE_INTERVAL;
  }

  /** Ends the frame of an array, Map or Set, unless that has fields of its own to write. */
  private closeBuiltIn(frame: Frame, extras: Shape | undefined): void {
    if (extras) frame.startExtras(extras);
    else this.close(frame);
  }

  private writeLabel(separator: number, key: Key): void {
    this.out.char(separator);
    if (typeof key === "string") this.out.string(key);
    else this.writeSymbol(key);
    this.out.char(COLON);
  }

  private writeSymbol(symbol: symbol): void {
    this.out.ascii("Symbol(");
    this.out.string(Symbol.keyFor(symbol) ?? this.refuse("an unregistered symbol"));
    this.out.ascii(")");
  }

  private replace(holder: object, key: Key | number, value: unknown): unknown {
    return this.replacer ? this.replacer.call(holder, String(key), value) : value;
  }

  /** Runs a reader of a built-in, which fails on a look-alike or a Proxy that forwards nothing. */
  private read<T>(type: Class, reader: () => T): T {
    try {
      return reader();
    } catch (cause) {
      if (cause instanceof Unreadable) this.refuse(cause.message);
      if ((cause as Error | undefined)?.name !== "TypeError") throw cause;
      return this.refuse(`a ${type.name} whose content cannot be reached`, { cause });
    }
  }

  private refuse(what: string, options?: ErrorOptions): never {
    throw new TypeError(
      `Cannot hash ${what} at ${pathOf(this.stack.top)}. ` +
        "Use the replacer option to convert it or leave it out.",
      options,
    );
  }
}
