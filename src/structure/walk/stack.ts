import { toPath } from "../../util/path.js";
import type { Container } from "./walk.js";

/** One object that has been opened and not yet closed. */
export interface Frame {
  readonly value: object;
  container: Container;
  /** Where its text begins. */
  start: number;
  /** Whether a `)` follows its text. */
  enclosed: boolean;
  /** How many skipped steps came before it. */
  readonly skipped: number;
  /** Whether its children lie in the result of a `toJSON` or a `read`. */
  readonly isMade: boolean;
  readonly parent: Frame | undefined;
}

/** This many outermost containers are searched one by one: faster than a Map for real data. */
const SCANNED = 64;

/** The open containers, innermost on top. */
export class Stack {
  top: Frame | undefined = undefined;
  depth = 0;
  /** The topmost frame of the first SCANNED. */
  private _shallow: Frame | undefined = undefined;
  /** The depth of each container past those. */
  private _deep: Map<object, number> | undefined = undefined;

  constructor(private readonly _maxDepth: number) {}

  push(value: object, container: Container, start: number, skipped: number): void {
    if (this.depth >= this._maxDepth) {
      throw new RangeError(
        `The value is nested deeper than maxDepth (${this._maxDepth} levels) at ${this.path()}`,
      );
    }
    const isMade = !!(container.maker || this.top?.isMade);
    const frame = { value, container, start, enclosed: false, skipped, isMade, parent: this.top };
    this.top = frame;
    if (++this.depth <= SCANNED) this._shallow = frame;
    else {
      this._deep ??= new Map();
      this._deep.set(value, this.depth);
    }
  }

  pop(frame: Frame): void {
    this.top = frame.parent;
    if (this.depth-- <= SCANNED) this._shallow = frame.parent;
    else this._deep?.delete(frame.value);
  }

  /** The steps to where the walk is, innermost first. */
  steps(): string[] {
    const steps: string[] = [];
    for (let frame = this.top; frame; frame = frame.parent) steps.push(frame.container.segment());
    return steps;
  }

  /** Where the walk is, such as `$.user.files[2]`. */
  path(): string {
    return toPath(this.steps());
  }

  /** How many levels up `value` is open (1 for the innermost container), or 0 if it is not. */
  distanceTo(value: object): number {
    let distance = 1;
    if (this.depth > SCANNED) {
      const depth = this._deep?.get(value);
      if (depth) return this.depth - depth + 1;
      distance += this.depth - SCANNED;
    }
    for (let frame = this._shallow; frame; frame = frame.parent, distance++) {
      if (frame.value === value) return distance;
    }
    return 0;
  }
}
