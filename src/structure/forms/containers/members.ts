import type { Group } from "../../text/order.js";
import { CLOSE_BRACKET } from "../../text/writer.js";
import type { Container, Walk } from "../../walk/walk.js";
import { extrasOf } from "../keys.js";
import { extras } from "./fields.js";

/** A Set after its `Set[`: `<member>,…]`, sorted, then its extras. */
export class Members implements Container {
  private _index = 0;
  private _group: Group | undefined = undefined;

  constructor(
    private readonly _set: object,
    private readonly _iterator: Iterator<unknown>,
  ) {}

  advance(walk: Walk): void {
    const { order } = walk;
    // Every call but the first comes at the end of a member that was a container.
    if (this._group) order.endMember(this._group);
    else this._group = order.open();
    for (let next = this._iterator.next(); !next.done; next = this._iterator.next()) {
      this._index++;
      const member = walk.replace(this._set, "", next.value);
      if (member === undefined && next.value !== undefined) walk.skip(1);
      else if (walk.visit(member, "")) return;
      else order.endMember(this._group);
    }
    order.close(this._group, CLOSE_BRACKET);
    walk.close(extras(this._set, extrasOf(this._set)));
  }

  segment(): string {
    return this._index > 0 ? `[${this._index - 1}]` : "";
  }
}
