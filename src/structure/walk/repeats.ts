import { SMALL_GROUP } from "../text/order.js";
import type { Writer } from "../text/writer.js";
import type { Frame } from "./stack.js";

/** One sample is taken in this many bytes and skipped steps, so values with no repeats pay almost nothing. */
export const SAMPLE_INTERVAL = 65_536;
const MIN_SAMPLE = 512;

/**
 * Keeps the text of some sub-objects, to copy it when they come again. A value such as
 * `n = { l: n, r: n }`, repeated, then reaches maxLength at the speed of copying.
 */
export class Repeats {
  private readonly samples = new Map<object, { text: Uint8Array; depth: number }>();

  constructor(private readonly out: Writer) {}

  /** Takes the text of a frame that has just ended at `depth`, if it took enough effort. */
  sample(frame: Frame, depth: number, skipped: number): boolean {
    const size = this.out.length - frame.start;
    // A longer text may hold members that Order has yet to move.
    if (size + skipped < MIN_SAMPLE || size > SMALL_GROUP) return false;
    const text = this.out.reserve(0).slice(frame.start, this.out.length);
    this.samples.set(frame.value, { text, depth });
    return true;
  }

  /** Writes the kept text of `value`, unless there is none or it might pass maxDepth here. */
  write(value: object, depth: number): boolean {
    const sample = this.samples.get(value);
    if (!sample || depth > sample.depth) return false;
    this.out.reserve(sample.text.length).set(sample.text, this.out.length);
    this.out.length += sample.text.length;
    return true;
  }
}
