import { Substitute } from "../forms/containers/substitute.js";
import { writeObject, writePrimitive } from "../forms/forms.js";
import { writeLeaf } from "../forms/leaves.js";
import { writeChecked } from "../forms/named.js";
import { Order } from "../text/order.js";
import { type Drain, type Limit, MAX_STRING, Writer } from "../text/writer.js";
import { Repeats, SAMPLE_INTERVAL } from "./repeats.js";
import { type Frame, Stack } from "./stack.js";
import type { CheckedOptions, Container, Name, Walk } from "./walk.js";

/** In characters. A `maxLength` of this or less was probably meant as the length of the result. */
export const LONGEST_DIGEST = 128;

/** Steps that write no text may number this many more than maxLength. */
const FREE_STEPS = 2 ** 25;
/** One container in this many has its hidden keys counted. A prime, to keep out of step with data. */
const COUNT_INTERVAL = 251;

/**
 * Goes through one value, and leaves what to write to ../forms. It keeps its
 * own stack, so no depth can overflow the engine's.
 */
export class Walker implements Walk, Limit {
  readonly out: Writer;
  readonly maxLength: number;
  private readonly _stack: Stack;
  private _order: Order | undefined = undefined;
  private _repeats: Repeats | undefined = undefined;
  /** Steps that wrote no text. With the length of the text, they measure the effort so far. */
  private _skipped = 0;
  private _untilCount = COUNT_INTERVAL;
  /** The effort at which to sample next. */
  private _nextSample = SAMPLE_INTERVAL;
  /** Where the last text began that depends on its place. */
  private _lastContextual = -1;
  /** How many results of `toJSON` or `read` are open. */
  private _substitutes = 0;

  constructor(
    readonly options: CheckedOptions,
    drain?: Drain,
  ) {
    this.maxLength = options.maxLength;
    this.out = new Writer(this, drain);
    this._stack = new Stack(options.maxDepth);
  }

  /** The text that has not been drained, as UTF-8, valid until the next Walker is made. */
  run(value: unknown): Uint8Array {
    const stack = this._stack;
    this.visit(this.options.replacer ? this._replaceRoot(value) : value, "");
    while (stack.top) stack.top.container.advance(this);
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
    // A substitute may be written otherwise than it is elsewhere, and so may close a cycle that a
    // kept text does not have.
    if (this._substitutes === 0 && this._repeats?.write(value, this._stack.depth)) return false;
    const { types, strict } = this.options;
    return types || strict ? writeChecked(this, value, name) : writeObject(this, value, name);
  }

  visitBlob(_blob: object): false {
    return this.refuse(
      "a Blob",
      "Use fingerprintAsync, which reads it, or the replacer option to convert it or leave it out.",
    );
  }

  open(value: object, container: Container, text?: string, start = this.out.position): true {
    if (text) this.out.ascii(text);
    this._stack.push(value, container, start, this._skipped);
    if (container instanceof Substitute) this._substitutes++;
    return true;
  }

  close(extras?: Container): void {
    const frame = this._stack.top as Frame;
    if (extras) {
      frame.container = extras;
      return;
    }
    if (frame.container instanceof Substitute) this._substitutes--;
    if (frame.enclosed) this.out.ascii(")");
    if (--this._untilCount === 0) this._countHiddenKeys(frame.value);
    this._stack.pop(frame);
    if (this.out.position + this._skipped >= this._nextSample) this._sample(frame);
  }

  enclose(start: number): void {
    Object.assign(this._stack.top as Frame, { start, enclosed: true });
  }

  skip(steps: number): void {
    const { maxLength } = this;
    this._skipped += steps;
    if (this._skipped > maxLength + FREE_STEPS) {
      throw new RangeError(
        `The value has more fields and entries that are left out than maxLength (${maxLength}) ` +
          `allows, at ${this.path()}. A sub-object counts each time it is reached. Raise maxLength to accept it.`,
      );
    }
  }

  markContextual(): void {
    this._lastContextual = this.out.position;
  }

  path(): string {
    return this._stack.path();
  }

  refuse(what: string, remedy?: string, options?: ErrorOptions): never {
    const usual =
      this.container instanceof Substitute
        ? "A toJSON or read returned it, and the replacer does not see that: convert the object that gave it."
        : "Use the replacer option to convert it or leave it out.";
    throw new TypeError(`Cannot hash ${what} at ${this.path()}. ${remedy ?? usual}`, options);
  }

  tooLong(): never {
    const { maxLength } = this;
    const remedy =
      maxLength === MAX_STRING
        ? "No string can be longer, but fingerprint takes a higher maxLength."
        : "Raise the option maxLength to accept it.";
    const mixUp =
      maxLength <= LONGEST_DIGEST ? " To shorten a fingerprint, use the option length." : "";
    throw new RangeError(
      `The canonical text passes maxLength (${maxLength} bytes) at ${this.path()}. Binary data ` +
        `counts twice, as hex, and a sub-object each time it is reached. ${remedy}${mixUp}`,
    );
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
  private _countHiddenKeys(value: object): void {
    this._untilCount = COUNT_INTERVAL;
    // Listing a long array makes a string of each index, and its text outweighs the rest.
    if ((Array.isArray(value) && value.length > 256) || ArrayBuffer.isView(value)) return;
    const hidden = Reflect.ownKeys(value).length - Object.keys(value).length;
    if (hidden > 16) this.skip(hidden * COUNT_INTERVAL);
  }

  private _sample(frame: Frame): void {
    // A replacer must see every occurrence.
    if (frame.start <= this._lastContextual || this.options.replacer) return;
    this._repeats ??= new Repeats(this.out);
    if (this._repeats.sample(frame, this._stack.depth, this._skipped - frame.skipped)) {
      this._nextSample = this.out.position + this._skipped + SAMPLE_INTERVAL;
    }
  }
}
