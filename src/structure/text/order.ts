import { COMMA, type Writer } from "./writer.js";

/** A group of up to this many bytes is always rearranged at once. */
export const SMALL_GROUP = 4096;

/** A group's swaps are made early once it has more than one pending for this many bytes. */
const BYTES_PER_SWAP = 512;

/** The members of one Set or Map, each written with a comma after it. */
export interface Group {
  /** Where the first member starts, then where each one ends. */
  bounds: number[];
  /** How many swaps were pending when the group began. */
  firstSwap: number;
}

/** A move that is put off: the bytes from `middle` to `end` belong before those from `start` to `middle`. */
interface Swap {
  start: number;
  middle: number;
  end: number;
}

function copy(bytes: Uint8Array, to: number, start: number, end: number): number {
  bytes.copyWithin(to, start, end);
  return to + end - start;
}

/**
 * Sorts the members of Sets and Maps where they lie in the text: shorter first, then by bytes.
 *
 * Moving every member would copy the contents of nested Sets once for each level. So a member
 * that is over half of its group stays put: it is known to belong last without being read, and
 * its move is put off until later. All other bytes move only when their group at least doubles.
 */
export class Order {
  private _depth = 0;
  /** Innermost and earliest first. */
  private readonly _pending: Swap[] = [];

  constructor(
    private readonly _out: Writer,
    private readonly _keepOrder = false,
  ) {}

  open(): Group {
    this._out.holds++;
    this._depth++;
    return { bounds: [this._out.length], firstSwap: this._pending.length };
  }

  endMember(group: Group): void {
    this._out.char(COMMA);
    group.bounds.push(this._out.length);
  }

  /** Sorts the members, unless their order is kept, and puts `closer` in place of the last comma. */
  close(group: Group, closer: number): void {
    const { _out: out } = this;
    if (group.bounds.length === 1) out.char(closer);
    else if (this._keepOrder) out.space(0)[out.length - 1] = closer;
    else this._sort(group, closer);
    // The outermost group is final once it has closed, so that the text can be drained.
    if (--this._depth === 0 && this._pending.length > 0) {
      this._applySwaps(this._pending.splice(0), group.bounds[0], out.length);
    }
    out.holds--;
  }

  protected _sort({ bounds, firstSwap }: Group, closer: number): void {
    const { _out: out, _pending: pending } = this;
    const start = bounds[0];
    const end = out.length;
    const movers: number[] = [];
    let fixedStart = end;
    let fixedEnd = end;
    for (let i = 0; i + 1 < bounds.length; i++) {
      if (end - start > SMALL_GROUP && 2 * (bounds[i + 1] - bounds[i]) > end - start) {
        fixedStart = bounds[i];
        fixedEnd = bounds[i + 1];
      } else movers.push(i);
    }

    if (pending.length > firstSwap) {
      // The members that move must first be in their final form.
      let after = pending.length;
      while (after > firstSwap && pending[after - 1].start >= fixedEnd) after--;
      this._applySwaps(pending.splice(after), fixedEnd, end);
      let before = firstSwap;
      while (before < pending.length && pending[before].start < fixedStart) before++;
      if (before > firstSwap)
        this._applySwaps(pending.splice(firstSwap, before - firstSwap), start, fixedStart);
    }

    // The free space past the end holds the sorted members until they are copied back.
    const bytes = out.space(end - start - (fixedEnd - fixedStart));
    movers.sort((a, b) => {
      const length = bounds[a + 1] - bounds[a];
      let difference = length - (bounds[b + 1] - bounds[b]);
      for (let i = 0, x = bounds[a], y = bounds[b]; difference === 0 && i < length; i++) {
        difference = bytes[x + i] - bytes[y + i];
      }
      return difference;
    });
    let sortedEnd = end;
    for (const i of movers) sortedEnd = copy(bytes, sortedEnd, bounds[i], bounds[i + 1]);
    const split = end + fixedStart - start;
    copy(bytes, start, end, split);
    copy(bytes, fixedEnd, split, sortedEnd);
    if (fixedEnd < end) pending.push({ start: fixedStart, middle: fixedEnd, end });
    bytes[fixedEnd - 1] = closer;
    // A swap takes more memory than the few bytes that it moves, so they must not pile up.
    if ((pending.length - firstSwap) * BYTES_PER_SWAP > end - start) {
      this._applySwaps(pending.splice(firstSwap), start, end);
    }
  }

  /** Makes the swaps, which lie between `start` and `end`, in one pass. */
  private _applySwaps(swaps: Swap[], start: number, end: number): void {
    if (swaps.length === 0) return;
    const bytes = this._out.space(end - start);
    const stops = swaps
      .flatMap((swap) => [swap.start, swap.middle].map((at) => ({ at, swap })))
      .sort((a, b) => a.at - b.at);
    let read = start;
    let write = this._out.length;
    for (const { at, swap } of stops) {
      write = copy(bytes, write, read, at);
      if (at === swap.start) write = copy(bytes, write, swap.middle, swap.end);
      read = at === swap.start ? at : swap.end;
    }
    copy(bytes, start, this._out.length, copy(bytes, write, read, end));
  }
}
