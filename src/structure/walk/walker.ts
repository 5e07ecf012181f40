import type { Holder } from "../../util/keys.js";
import { FOR_A_BLOB, refusal } from "../../util/refusal.js";
import { adviceFor, refuseGap } from "../forms/advice.js";
import { extras, Fields, Items, Substitute } from "../forms/containers.js";
import { writeObject, writePrimitive } from "../forms/forms.js";
import { shapeOf } from "../forms/keys.js";
import { writeLeaf } from "../forms/leaves.js";
import { Look } from "../forms/look.js";
import { findEntry } from "../forms/named.js";
import { Order } from "../text/order.js";
import { type Drain, type Limit, MAX_STRING, Writer } from "../text/writer.js";
import { Effort, FOR_A_GRAPH } from "./effort.js";
import { type Frame, Stack } from "./stack.js";
import type { Container, Name, NamedType, Walk, WalkOptions } from "./walk.js";

/** Up to this depth a container is run as soon as it opens, which is faster than coming back to it. */
const SHALLOW = 32;

/**
 * Goes through one value. The way of an object is: replacer, types, one look, and then a refusal or
 * its text. It keeps its own stack, so no depth can overflow the engine's.
 */
export class Walker implements Walk, Limit {
  readonly out: Writer;
  readonly maxLength: number;
  readonly effort: Effort;
  protected readonly _stack: Stack;
  private _order: Order | undefined = undefined;

  constructor(
    readonly options: WalkOptions,
    drain?: Drain,
  ) {
    this.maxLength = options.maxLength;
    this.out = new Writer(this, drain);
    this._stack = new Stack(options.maxDepth);
    this.effort = new Effort(this.out, this._stack, options);
  }

  /** The text that has not been drained, as UTF-8, valid until the next Walker is made. */
  run(value: unknown): Uint8Array {
    this.visit(this.options.replacer ? this._replaceRoot(value) : value, "");
    return this.out.finish();
  }

  get order(): Order {
    this._order ??= new Order(this.out, this.options.keepOrder);
    return this._order;
  }

  get container(): Container | undefined {
    return this._stack.top?.container;
  }

  replace(holder: object, name: Name, value: unknown): unknown {
    const { replacer } = this.options;
    return replacer ? replacer.call(holder, String(name), value) : value;
  }

  visit(value: unknown, name: Name): boolean {
    if (typeof value === "object" ? value === null : typeof value !== "function") {
      return writePrimitive(this, value);
    }
    const stack = this._stack;
    const { depth } = stack;
    if (!this._visitObject(value as Holder, name)) return false;
    if (depth > SHALLOW) return true;
    while (stack.depth > depth) (stack.top as Frame).container.advance(this);
    return false;
  }

  private _visitObject(value: Holder, name: Name): boolean {
    const distance = this._stack.distanceTo(value);
    if (distance > 0) {
      this.effort.markContextual();
      writeLeaf(this.out, "Cycle", [distance]);
      return false;
    }
    if (this.effort.copyKeptText(value)) return false;
    const { types } = this.options;
    const entry = types && findEntry(this, types, value);
    return entry ? this._writeNamed(value, name, entry) : this._write(value, name);
  }

  private _write(value: Holder, name: Name, entry?: NamedType): boolean {
    if (typeof value === "function") this.refuse("a function", adviceFor(value));
    const look = new Look(value, this.options.strict, entry);
    if (look.unreadable) this.refuse(look.unreadable, adviceFor(value));
    if (look.gap) refuseGap(this, value, look.gap, !!entry);
    if (Array.isArray(value)) {
      this.out.expect(2 * value.length);
      return this.open(value, new Items(value, value.length, extras(value, look)), "[");
    }
    if (look.type.kind === "plain" && !look.method && look.tag === undefined) {
      return this.open(value, new Fields(value, shapeOf(look, this.options.keepOrder)));
    }
    return writeObject(this, value, look, name, !!entry);
  }

  /** Writes `Named(<name>,<content>)`. */
  private _writeNamed(value: Holder, name: Name, entry: NamedType): boolean {
    const { out } = this;
    const start = out.position;
    const content = entry.read(value);
    out.ascii("Named(");
    out.string(entry.name);
    out.ascii(",");
    if (content !== value) return this.open(value, new Substitute(content, entry, ""), "", start);
    const opened = this._write(value, name, entry);
    if (opened) Object.assign(this._stack.top as Frame, { start, enclosed: true });
    else out.ascii(")");
    return opened;
  }

  visitBlob(_blob: object): false {
    return this.refuse("a Blob", FOR_A_BLOB);
  }

  open(value: object, container: Container, text?: string, start = this.out.position): true {
    if (text) this.out.ascii(text);
    this._stack.push(value, container, start, this.effort.skipped);
    return true;
  }

  close(extras?: Container): void {
    const frame = this._stack.top as Frame;
    if (extras) {
      frame.container = extras;
      return;
    }
    if (frame.enclosed) this.out.ascii(")");
    this.effort.closing(frame);
    this._stack.pop(frame);
  }

  refuse(what: string, advice: string, options?: ErrorOptions): never {
    throw refusal(what, this._stack.steps(), `. ${advice}`, options);
  }

  tooLong(): never {
    const { maxLength } = this;
    const remedy =
      maxLength === MAX_STRING
        ? "No string can be longer, but fingerprint takes a higher maxLength."
        : "Or raise maxLength to accept it.";
    throw new RangeError(
      `The canonical text passes maxLength (${maxLength} bytes) at ${this._stack.path()}. Binary data ` +
        `counts twice, as hex, and a sub-object each time it is reached. ${FOR_A_GRAPH} ${remedy}`,
    );
  }

  private _replaceRoot(value: unknown): unknown {
    const root = this.replace({ "": value }, "", value);
    // `(value) => value`, as written for object-hash, returns the key, so every value would be "".
    if (root === "" && value !== "" && this.replace({ 0: value }, 0, value) === "0") {
      throw new TypeError(
        "The replacer returns its first argument, which is the key. It is called as " +
          "replacer(key, value), as by JSON.stringify, and not with the value alone.",
      );
    }
    if (root === undefined && value != null) {
      throw new TypeError(
        'The replacer returned undefined for the root, whose key is "", so nothing of the value ' +
          'would count. To keep the root, return the value when the key is "".',
      );
    }
    return root;
  }
}
