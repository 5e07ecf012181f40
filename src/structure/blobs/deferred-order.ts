import { type Group, Order } from "../text/order.js";
import { type Drain, type Limit, Writer } from "../text/writer.js";

/** A Set or Map that was left as it was written: the bounds of its members, and its last character. */
type Unsorted = { bounds: number[]; closer: number };

/** The text is known to be within `maxLength` by now. */
const NO_LIMIT = { maxLength: Infinity } as Limit;

/** Leaves unsorted the Sets and Maps that hold a placeholder, because their order depends on it. */
export class DeferredOrder extends Order {
  lastPlaceholder = -1;
  private readonly _unsorted: Unsorted[] = [];

  protected override _sort(group: Group, closer: number): void {
    if (this.lastPlaceholder < group.bounds[0]) super._sort(group, closer);
    else this._unsorted.push({ bounds: group.bounds, closer });
  }

  /** Writes the text again now that its digests are in, sorting those. Returns as `Writer.finish`. */
  replay(text: Uint8Array, drain: Drain): Uint8Array {
    if (this._unsorted.length === 0) return text;
    const out = new Writer(NO_LIMIT, drain);
    const order = new Order(out);
    // A group opens at its first bound. Each later bound follows the comma that ends a member.
    const stops = this._unsorted
      .flatMap((group) => group.bounds.map((at) => ({ at, group })))
      .sort((a, b) => a.at - b.at);
    const open: Group[] = [];
    let from = 0;
    for (const { at, group } of stops) {
      const isFirst = at === group.bounds[0];
      out.raw(text.subarray(from, isFirst ? at : at - 1));
      from = at;
      if (isFirst) open.push(order.open());
      else order.endMember(open[open.length - 1]);
      if (at === group.bounds[group.bounds.length - 1])
        order.close(open.pop() as Group, group.closer);
    }
    out.raw(text.subarray(from));
    return out.finish();
  }
}
