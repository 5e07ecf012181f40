// Keeps the time of a walk in step with `maxLength`, which by itself would bound only the text.
// Two kinds of value take long for their size:
// - Fields that are left out, such as those that are undefined, cost time and write nothing. So
//   they are counted, and too many are an error.
// - `n = { l: n, r: n }`, done 50 times, is 50 objects with 2^50 ways through them. So the text of
//   some sub-objects is kept, and copied when they come again, which reaches maxLength quickly.

import { SMALL_GROUP } from "../text/order.js";
import type { Writer } from "../text/writer.js";
import type { Frame, Stack } from "./stack.js";
import type { WalkOptions } from "./walk.js";

/** Steps that write no text may number this many more than maxLength. */
const FREE_STEPS = 2 ** 25;
/** One container in this many has its hidden keys counted. A prime, to keep out of step with data. */
const COUNT_INTERVAL = 251;
/** One text is kept in this many bytes and skipped steps, so values with no repeats pay almost nothing. */
const KEEP_INTERVAL = 65_536;
/** A text that took fewer bytes and skipped steps than this is not worth keeping. */
const MIN_KEPT = 512;

export const FOR_A_GRAPH =
  "For a graph of linked objects, write a types entry that reads each neighbour by its id.";

export class Effort {
  /** Steps that wrote no text. With the length of the text, they measure the effort so far. */
  skipped = 0;
  private _untilCount = COUNT_INTERVAL;
  private _kept: Map<object, { text: Uint8Array; depth: number }> | undefined = undefined;
  /** The effort at which to keep the next text. */
  private _nextKeep = KEEP_INTERVAL;
  /** The position of the latest call of `markContextual`. No text that reaches over it is kept. */
  private _lastContextual = -1;

  constructor(
    private readonly _out: Writer,
    private readonly _stack: Stack,
    private readonly _options: WalkOptions,
  ) {}

  skip(steps: number): void {
    const { maxLength } = this._options;
    this.skipped += steps;
    if (this.skipped > maxLength + FREE_STEPS) {
      throw new RangeError(
        `The value has more fields and entries that are left out than maxLength (${maxLength}) ` +
          `allows, at ${this._stack.path()}. A sub-object counts each time it is reached. ` +
          `${FOR_A_GRAPH} Or raise maxLength to accept it.`,
      );
    }
  }

  markContextual(): void {
    this._lastContextual = this._out.position;
  }

  /** Writes the kept text of `value`, if there is one that is sure to be right in this place. */
  copyKeptText(value: object): boolean {
    // Inside a result of `toJSON` or `read`, an object may have another text than elsewhere. For
    // example, an array that `read` returns is written item by item, not given to `read` again.
    const kept = !this._stack.top?.isMade && this._kept?.get(value);
    // Deeper than before, it might pass maxDepth.
    if (!kept || this._stack.depth > kept.depth) return false;
    this._out.raw(kept.text);
    return true;
  }

  /** The frame's text is complete, and the frame is still on the stack. */
  closing(frame: Frame): void {
    if (--this._untilCount === 0) this._countHiddenKeys(frame.value);
    if (this._out.position + this.skipped >= this._nextKeep) this._keepText(frame);
  }

  /** Object.keys takes time to pass over non-enumerable keys. Counting them everywhere would be slow. */
  private _countHiddenKeys(value: object): void {
    this._untilCount = COUNT_INTERVAL;
    // Listing a long array makes a string of each index, and its text outweighs the rest.
    if ((Array.isArray(value) && value.length > 256) || ArrayBuffer.isView(value)) return;
    const hidden = Reflect.ownKeys(value).length - Object.keys(value).length;
    if (hidden > 16) this.skip(hidden * COUNT_INTERVAL);
  }

  private _keepText({ value, start, skipped }: Frame): void {
    // A replacer must see every occurrence.
    if (start <= this._lastContextual || this._options.replacer) return;
    const size = this._out.position - start;
    // A longer text may hold members of a Set or Map that Order has yet to move.
    const isWorthIt = size + this.skipped - skipped >= MIN_KEPT && size <= SMALL_GROUP;
    const text = isWorthIt && this._out.copyFrom(start);
    if (!text) return;
    this._kept ??= new Map();
    this._kept.set(value, { text, depth: this._stack.depth - 1 });
    this._nextKeep = this._out.position + this.skipped + KEEP_INTERVAL;
  }
}
