import { Substitute } from "../forms/containers/substitute.js";
import { writeObject, writePrimitive } from "../forms/forms.js";
import { writeLeaf } from "../forms/leaves.js";
import { writeChecked } from "../forms/named.js";
import { Order } from "../text/order.js";
import { Writer } from "../text/writer.js";
import { Repeats, SAMPLE_INTERVAL } from "./repeats.js";
import { type Frame, Stack } from "./stack.js";
import type { CheckedOptions, Container, Name, Walk } from "./walk.js";

/** Steps that write no text may number this many more than maxLength. */
const FREE_STEPS = 2 ** 25;
/** One container in this many has its hidden keys counted. A prime, to keep out of step with data. */
const AUDIT_INTERVAL = 251;

/**
 * Goes through one value, and leaves what to write to ./forms.ts and ./containers. It keeps its
 * own stack, so no depth can overflow the engine's.
 */
export class Walker implements Walk {
  readonly out: Writer;
  private readonly _stack: Stack;
  private _order: Order | undefined = undefined;
  private _repeats: Repeats | undefined = undefined;
  /** Steps that wrote no text. With the length of the text, they measure the effort so far. */
  private _skipped = 0;
  private _untilAudit = AUDIT_INTERVAL;
  /** The effort at which to sample next. */
  private _nextSample = SAMPLE_INTERVAL;
  /** Where the last text began that depends on its place. */
  private _lastContextual = -1;

  constructor(readonly options: CheckedOptions) {
    this.out = new Writer(options.maxLength);
    this._stack = new Stack(options.maxDepth);
  }

  /** The text as UTF-8, valid until the next Walker is made. */
  run(value: unknown): Uint8Array {
    const stack = this._stack;
    this.visit(this.options.replacer ? this._replaceRoot(value) : value, "");
    while (stack.top) stack.top.container.advance(this);
    this._order?.finish();
    return this.out.finish();
  }

  get order(): Order {
    this._order ??= new Order(this.out);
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
    return this._visitObject(value as object, name);
  }

  private _visitObject(value: object, name: Name): boolean {
    const distance = this._stack.distanceTo(value);
    if (distance > 0) {
      this.markContextual();
      writeLeaf(this.out, "Cycle", [distance]);
      return false;
    }
    // What stands in for another value may be written otherwise than it is elsewhere.
    const repeats =
      this._repeats && !(this.container instanceof Substitute) ? this._repeats : undefined;
    if (repeats?.write(value, this._stack.depth)) return false;
    const { types, strict } = this.options;
    return types || strict ? writeChecked(this, value, name) : writeObject(this, value, name);
  }

  open(value: object, container: Container, text?: string): true {
    this._stack.push(value, container, this.out.length, this._skipped);
    if (text) this.out.ascii(text);
    return true;
  }

  close(extras?: Container): void {
    const frame = this._stack.top as Frame;
    if (extras) {
      frame.container = extras;
      return;
    }
    if (frame.enclosed) this.out.ascii(")");
    if (--this._untilAudit === 0) this._audit(frame.value);
    this._stack.pop(frame);
    if (this.out.length + this._skipped >= this._nextSample) this._sample(frame);
  }

  enclose(start: number): void {
    Object.assign(this._stack.top as Frame, { start, enclosed: true });
  }

  skip(steps: number): void {
    const { maxLength } = this.options;
    this._skipped += steps;
    if (this._skipped > maxLength + FREE_STEPS) {
      throw new RangeError(
        `The value has more fields and entries that are left out than maxLength (${maxLength}) ` +
          "allows. A sub-object counts every time it is reached.",
      );
    }
  }

  markContextual(): void {
    this._lastContextual = this.out.length;
  }

  refuse(
    what: string,
    remedy = "Use the replacer option to convert it or leave it out.",
    options?: ErrorOptions,
  ): never {
    throw new TypeError(`Cannot hash ${what} at ${this._stack.path()}. ${remedy}`, options);
  }

  private _replaceRoot(value: unknown): unknown {
    const root = this.replace({ "": value }, "", value);
    // If it also answers another key with that key, it would give every value one text.
    if (root === "" && value !== "" && this.replace({ 0: value }, 0, value) === "0") {
      throw new TypeError(
        "The replacer returns its first argument, which is the key. It is called as " +
          "replacer(key, value), as by JSON.stringify, and not with the value alone.",
      );
    }
    return root;
  }

  /** The engine steps over non-enumerable keys unseen, and counting all would slow every value. */
  private _audit(value: object): void {
    this._untilAudit = AUDIT_INTERVAL;
    // Listing a long array makes a string of each index, and its text outweighs the rest.
    if ((Array.isArray(value) && value.length > 256) || ArrayBuffer.isView(value)) return;
    const hidden = Reflect.ownKeys(value).length - Object.keys(value).length;
    if (hidden > 16) this.skip(hidden * AUDIT_INTERVAL);
  }

  private _sample(frame: Frame): void {
    // A replacer must see every occurrence.
    if (frame.start <= this._lastContextual || this.options.replacer) return;
    this._repeats ??= new Repeats(this.out);
    if (this._repeats.sample(frame, this._stack.depth, this._skipped - frame.skipped)) {
      this._nextSample = this.out.length + this._skipped + SAMPLE_INTERVAL;
    }
  }
}
