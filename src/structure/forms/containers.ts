// The containers whose children are written in the order in which they come. Sets and Maps, which
// are sorted, are in ./collections.ts.

import type { Holder, Key } from "../../util/keys.js";
import { keySegment } from "../../util/path.js";
import { quote } from "../../util/text.js";
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE } from "../text/writer.js";
import type { Container, Name, Walk } from "../walk/walk.js";
import { byName, isOptional, type Shape, shapeOf } from "./keys.js";
import type { Look } from "./look.js";

export function writeSymbol(walk: Walk, symbol: symbol): void {
  const advice = "Use Symbol.for, or a replacer that converts it or the object that holds it.";
  walk.out.ascii("Symbol(");
  walk.out.string(Symbol.keyFor(symbol) ?? walk.refuse("an unregistered symbol", advice));
  walk.out.ascii(")");
}

function writeLabel(walk: Walk, separator: number, key: Key): void {
  walk.out.char(separator);
  if (typeof key === "string") walk.out.string(key);
  else writeSymbol(walk, key);
  walk.out.char(COLON);
}

/**
 * For a value that is undefined, a replacer's undefined may mean "unchanged" or "drop this key".
 * So it is asked again with `true` as the value, and if it drops that too, it drops by key.
 */
export function dropsByKey(walk: Walk, holder: object, name: Name): boolean {
  try {
    return name !== "" && walk.replace(holder, name, true) === undefined;
  } catch {
    // It expects some type under this key, so it does not drop the key.
    return false;
  }
}

function keepsUndefined(walk: Walk, holder: object, key: Key): boolean {
  return walk.options.keepUndefined && !isOptional(holder, key) && !dropsByKey(walk, holder, key);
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
      const given = holder[key];
      const value = walk.replace(holder, key, given);
      if (value === undefined && !(given === undefined && keepsUndefined(walk, holder, key))) {
        // A long key counts as several steps, because it took longer to sort.
        walk.effort.skip(typeof key === "string" ? 1 + (key.length >> 6) : 1);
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
export function extras(builtIn: object, look: Look): Fields | undefined {
  const hasAny = look.names.length + look.symbols.length > 0;
  return hasAny ? new Fields(builtIn, shapeOf(look), true) : undefined;
}

/** An array after its `[`: `<item>,…]`, then its extras. */
export class Items implements Container {
  private _index = 0;

  constructor(
    private readonly _array: unknown[],
    private readonly _length: number,
    private readonly _extras: Fields | undefined,
  ) {}

  advance(walk: Walk): void {
    const array = this._array;
    // The engine prints fractions faster together. So if a long array begins with one, the numbers
    // that follow it are gathered in runs.
    const mayGather = this._length >= 16 && !walk.options.replacer;
    let gathers = false;
    while (this._index < this._length) {
      const item: unknown = gathers ? this._writeRunOfNumbers(walk) : array[this._index++];
      const i = this._index - 1;
      if (i === 0) gathers = mayGather && !Number.isInteger(item);
      gathers &&= Number.isFinite(item);
      if (i > 0) walk.out.char(COMMA);
      if (walk.visit(walk.replace(array, i, item), i)) return;
    }
    walk.out.char(CLOSE_BRACKET);
    walk.close(this._extras);
  }

  segment(): string {
    return this._index > 0 ? `[${this._index - 1}]` : "";
  }

  /** Returns the item that ends the run, unwritten: the last, no finite number, or one too many. */
  private _writeRunOfNumbers({ out }: Walk): unknown {
    const run: number[] = [];
    for (;;) {
      const item = this._array[this._index++];
      const isLast = this._index === this._length;
      if (isLast || !Number.isFinite(item) || !out.takesNumbers(run.length + 1)) {
        out.numbers(run);
        return item;
      }
      run.push(item as number);
    }
  }
}

/** Each pair's place among those of its name. Not by a Map: V8 hashes long keys by their length. */
function placesOf(pairs: [string, unknown][]): Uint32Array {
  const places = new Uint32Array(pairs.length);
  const sorted = pairs.map(([name], index): [string, number] => [name, index]).sort(byName);
  for (let i = 1; i < sorted.length; i++) {
    const [[previousName, previous], [name, index]] = [sorted[i - 1], sorted[i]];
    if (name === previousName) places[index] = places[previous] + 1;
  }
  return places;
}

/** A FormData with files, after its `FormData(`: `[<name>,<value>],…)`. */
export class FormFields implements Container {
  private _index = 0;
  private _written = 0;
  /** Whether the latest pair still lacks its `]`. */
  private _open = false;
  private _places: Uint32Array | undefined = undefined;

  constructor(
    private readonly _form: object,
    private readonly _pairs: [name: string, value: unknown][],
  ) {}

  advance(walk: Walk): void {
    const { out } = walk;
    for (;;) {
      if (this._open) out.ascii("]");
      if (this._index === this._pairs.length) break;
      const [name, given] = this._pairs[this._index++];
      // The replacer sees only the files, as it does not see the strings of URLSearchParams either.
      const value = typeof given === "string" ? given : walk.replace(this._form, name, given);
      this._open = value !== undefined;
      if (!this._open) {
        walk.effort.skip(1);
        continue;
      }
      out.ascii(this._written++ > 0 ? ",[" : "[");
      out.string(name);
      out.ascii(",");
      if (walk.visit(value, name)) return;
    }
    out.ascii(")");
    walk.close();
  }

  segment(): string {
    const [name] = this._pairs[this._index - 1];
    this._places ??= placesOf(this._pairs);
    const place = this._places[this._index - 1];
    return place === 0 ? `.get(${quote(name)})` : `.getAll(${quote(name)})[${place}]`;
  }
}

/** What `toJSON` or `read` returned for an object, after `toJSON(` or `Named(…,`: `<value>)`. */
export class Substitute implements Container {
  private _started = false;

  /** @param maker The `toJSON` function or the entry of `types` that gave the value. */
  constructor(
    private readonly _value: unknown,
    readonly maker: object,
    private readonly _segment: string,
  ) {}

  advance(walk: Walk): void {
    if (!this._started) {
      this._started = true;
      if (walk.visit(this._value, "")) return;
    }
    walk.out.ascii(")");
    walk.close();
  }

  segment(): string {
    return this._segment;
  }
}
