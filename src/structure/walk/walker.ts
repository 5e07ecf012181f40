import { Substitute } from "../forms/containers.js";
import { writeObject, writePrimitive } from "../forms/forms.js";
import { writeLeaf } from "../forms/leaves.js";
import { writeChecked } from "../forms/named.js";
import { Order } from "../text/order.js";
import { type Drain, type Limit, MAX_STRING, Writer } from "../text/writer.js";
import { Effort } from "./effort.js";
import { type Frame, Stack } from "./stack.js";
import type { Container, Name, Walk, WalkOptions } from "./walk.js";

/**
 * Goes through one value, and leaves what to write to ../forms. It keeps its own stack, so
 * no depth can overflow the engine's.
 */
export class Walker implements Walk, Limit {
  readonly out: Writer;
  readonly maxLength: number;
  private readonly _stack: Stack;
  private readonly _effort: Effort;
  private _order: Order | undefined = undefined;

  constructor(
    readonly options: WalkOptions,
    drain?: Drain,
  ) {
    this.maxLength = options.maxLength;
    this.out = new Writer(this, drain);
    this._stack = new Stack(options.maxDepth);
    this._effort = new Effort(this.out, this._stack, options);
  }

  /** The text that has not been drained, as UTF-8, valid until the next Walker is made. */
  run(value: unknown): Uint8Array {
    const stack = this._stack;
    this.visit(this.options.replacer ? this._replaceRoot(value) : value, "");
    while (stack.top) stack.top.container.advance(this);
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
    return this._visitObject(value as object, name);
  }

  private _visitObject(value: object, name: Name): boolean {
    const distance = this._stack.distanceTo(value);
    if (distance > 0) {
      this.markContextual();
      writeLeaf(this.out, "Cycle", [distance]);
      return false;
    }
    if (this._effort.copyKeptText(value)) return false;
    const { types, strict } = this.options;
    return types || strict ? writeChecked(this, value, name) : writeObject(this, value, name);
  }

  visitBlob(_blob: object): false {
    return this.refuse("a Blob", "Use fingerprintAsync to read it, or a replacer to convert it.");
  }

  open(value: object, container: Container, text?: string, start = this.out.position): true {
    if (text) this.out.ascii(text);
    this._stack.push(value, container, start, this._effort.skipped);
    this._effort.opened(container);
    return true;
  }

  close(extras?: Container): void {
    const frame = this._stack.top as Frame;
    if (extras) {
      frame.container = extras;
      return;
    }
    if (frame.enclosed) this.out.ascii(")");
    this._effort.closing(frame);
    this._stack.pop(frame);
  }

  enclose(start: number): void {
    Object.assign(this._stack.top as Frame, { start, enclosed: true });
  }

  skip(steps: number): void {
    this._effort.skip(steps);
  }

  markContextual(): void {
    this._effort.markContextual();
  }

  path(): string {
    return this._stack.path();
  }

  refuse(what: string, remedy?: string, options?: ErrorOptions): never {
    const usual =
      this.container instanceof Substitute
        ? "A toJSON or read returned it, and the replacer does not see that: convert the object that gave it."
        : "Use the replacer option to convert it. What a replacer leaves out no longer counts.";
    const advice = remedy ?? `${usual} For a function or an object, a types entry can read it.`;
    throw new TypeError(`Cannot hash ${what} at ${this.path()}. ${advice}`, options);
  }

  tooLong(): never {
    const { maxLength } = this;
    const remedy =
      maxLength === MAX_STRING
        ? "No string can be longer, but fingerprint takes a higher maxLength."
        : "Raise the option maxLength to accept it.";
    throw new RangeError(
      `The canonical text passes maxLength (${maxLength} bytes) at ${this.path()}. Binary data ` +
        `counts twice, as hex, and a sub-object each time it is reached. ${remedy}`,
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
