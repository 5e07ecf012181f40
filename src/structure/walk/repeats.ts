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
    const size = this.out.position - frame.start;
    // A longer text may hold members that Order has yet to move.
    const isWorthIt = size + skipped >= MIN_SAMPLE && size <= SMALL_GROUP;
    const text = isWorthIt && this.out.copyFrom(frame.start);
    if (!text) return false;
    this.samples.set(frame.value, { text, depth });
    return true;
  }

  /** Writes the kept text of `value`, unless there is none or it might pass maxDepth here. */
  write(value: object, depth: number): boolean {
    const sample = this.samples.get(value);
    if (!sample || depth > sample.depth) return false;
    this.out.raw(sample.text);
    return true;
  }
}
