import { CLOSE_BRACKET, COMMA } from "../../text/writer.js";
import type { Container, Walk } from "../../walk/walk.js";
import { arrayExtrasOf } from "../keys.js";
import { extras } from "./fields.js";

/** An array after its `[`: `<item>,…]`, then its extras. */
export class Items implements Container {
  private _index = 0;
  /** Whether no item was undefined, and so none a hole. */
  private _dense = true;

  constructor(
    private readonly _array: unknown[],
    private readonly _length: number,
  ) {}

  advance(walk: Walk): void {
    const array = this._array;
    while (this._index < this._length) {
      const i = this._index++;
      const item = array[i];
      if (item === undefined) this._dense = false;
      if (i > 0) walk.out.char(COMMA);
      if (walk.visit(walk.replace(array, i, item), i)) return;
    }
    walk.out.char(CLOSE_BRACKET);
    walk.close(extras(array, arrayExtrasOf(array, this._dense)));
  }

  segment(): string {
    return this._index > 0 ? `[${this._index - 1}]` : "";
  }
}
