import { CLOSE_BRACE, COLON, COMMA, OPEN_BRACE } from "../../text/writer.js";
import { keySegment } from "../../walk/path.js";
import type { Container, Walk } from "../../walk/walk.js";
import type { Holder, Key, Shape } from "../keys.js";

export function writeSymbol(walk: Walk, symbol: symbol): void {
  walk.out.ascii("Symbol(");
  walk.out.string(Symbol.keyFor(symbol) ?? walk.refuse("an unregistered symbol"));
  walk.out.ascii(")");
}

function writeLabel(walk: Walk, separator: number, key: Key): void {
  walk.out.char(separator);
  if (typeof key === "string") walk.out.string(key);
  else writeSymbol(walk, key);
  walk.out.char(COLON);
}

/** `{<key>:<value>,…}`. Extras follow the content of a built-in: `&{…}`, or nothing if empty. */
export class Fields implements Container {
  private _index = 0;
  private _empty = true;

  constructor(
    private readonly _holder: object,
    private readonly _shape: Shape,
    private readonly _extras = false,
  ) {}

  advance(walk: Walk): void {
    const { out } = walk;
    const holder = this._holder as Holder;
    const { keys, labels } = this._shape;
    while (this._index < keys.length) {
      const key = keys[this._index++];
      const value = walk.replace(holder, key, holder[key]);
      if (value === undefined) {
        // A long key took longer to sort.
        walk.skip(typeof key === "string" ? 1 + (key.length >> 6) : 1);
        continue;
      }
      if (this._empty && this._extras) out.ascii("&");
      const separator = this._empty ? OPEN_BRACE : COMMA;
      this._empty = false;
      if (labels) out.packed(separator, labels[this._index - 1]);
      else writeLabel(walk, separator, key);
      if (typeof value === "string") out.string(value);
      else if (walk.visit(value, key)) return;
    }
    if (!this._empty) out.char(CLOSE_BRACE);
    else if (!this._extras) out.ascii("{}");
    walk.close();
  }

  segment(): string {
    return this._index > 0 ? keySegment(this._shape.keys[this._index - 1]) : "";
  }
}

/** The container for the own fields of a built-in, if it has any. */
export function extras(builtIn: object, shape: Shape | undefined): Fields | undefined {
  return shape && new Fields(builtIn, shape, true);
}
