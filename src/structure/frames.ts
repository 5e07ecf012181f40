import type { Key, Shape } from "./keys.js";
import type { Group } from "./order.js";

/** What a frame is working through. */
export type Step = "items" | "fields" | "members" | "entries" | "toJSON";

/** The place in a Set or Map. */
export interface Cursor {
  iterator: Iterator<unknown>;
  group: Group;
  /** Which part of the current member is being written. A Set's members have no key. */
  part: "none" | "key" | "value";
  key: unknown;
  value: unknown;
}

/** One container that has been opened and not yet closed. */
export class Frame {
  /** How many children have been started. */
  index = 0;
  /** items: how many there are. */
  length = 0;
  /** items: whether one was undefined, and so perhaps a hole. */
  sparse = false;

  /** fields: the keys, in order. */
  shape: Shape | undefined = undefined;
  /** fields: whether none has been written yet. */
  empty = true;
  /** fields: whether they follow the content of a built-in. */
  extras = false;

  /** members and entries: how far they have come. */
  cursor: Cursor | undefined = undefined;
  /** toJSON: its result. */
  result: unknown = undefined;

  constructor(
    readonly value: object,
    public step: Step,
    /** Where its text begins. */
    readonly start: number,
    readonly parent: Frame | undefined,
  ) {}

  /** Goes on to the own fields of a built-in whose content is written. */
  startExtras(shape: Shape): void {
    this.step = "fields";
    this.index = 0;
    this.shape = shape;
    this.extras = true;
  }
}

function keySegment(key: Key): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function segment(frame: Frame): string {
  const position = frame.index - 1;
  if (frame.step === "toJSON") return ".toJSON()";
  if (frame.step === "fields") return keySegment((frame.shape as Shape).keys[position]);
  if (frame.step !== "entries") return `[${position}]`;
  const { key, part } = frame.cursor as Cursor;
  if (part === "key") return `.keys()[${position}]`;
  if (Object(key) === key) return `.values()[${position}]`;
  return `.get(${typeof key === "string" ? JSON.stringify(key) : String(key)})`;
}

/** Where the walk is, such as `$.user.files[2]`. A very long path loses its middle. */
export function pathOf(top: Frame | undefined): string {
  const segments: string[] = [];
  for (let frame = top; frame; frame = frame.parent) segments.push(segment(frame));
  segments.reverse();
  if (segments.length > 40) segments.splice(20, segments.length - 40, "…");
  return `$${segments.join("")}`;
}

/** This many outermost containers are searched one by one: faster than a Map for real data. */
const SCANNED = 64;

/** The open containers, innermost on top. */
export class Stack {
  top: Frame | undefined = undefined;
  depth = 0;
  /** The topmost frame of the first SCANNED. */
  private shallow: Frame | undefined = undefined;
  /** The depth of each container past those. */
  private deep: Map<object, number> | undefined = undefined;

  constructor(private readonly maxDepth: number) {}

  push(value: object, step: Step, start: number): Frame {
    if (this.depth >= this.maxDepth) {
      throw new RangeError(
        `The value is nested deeper than maxDepth (${this.maxDepth} levels) at ${pathOf(this.top)}`,
      );
    }
    const frame = new Frame(value, step, start, this.top);
    this.top = frame;
    if (++this.depth <= SCANNED) this.shallow = frame;
    else {
      this.deep ??= new Map();
      this.deep.set(value, this.depth);
    }
    return frame;
  }

  pop(frame: Frame): void {
    this.top = frame.parent;
    if (this.depth-- <= SCANNED) this.shallow = frame.parent;
    else this.deep?.delete(frame.value);
  }

  /** How many levels up `value` is open (1 for the innermost container), or 0 if it is not. */
  distanceTo(value: object): number {
    let distance = 1;
    if (this.depth > SCANNED) {
      const depth = this.deep?.get(value);
      if (depth) return this.depth - depth + 1;
      distance += this.depth - SCANNED;
    }
    for (let frame = this.shallow; frame; frame = frame.parent, distance++) {
      if (frame.value === value) return distance;
    }
    return 0;
  }
}
