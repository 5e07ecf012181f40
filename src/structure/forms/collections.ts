// The containers of Sets and Maps, whose members Order sorts by their text, except under keepOrder.

import { quote } from "../../util/text.js";
import type { Group } from "../text/order.js";
import { CLOSE_BRACE, CLOSE_BRACKET, COLON } from "../text/writer.js";
import type { Container, Name, Walk } from "../walk/walk.js";
import { dropsByKey } from "./containers.js";

/** A Set after its `Set[`: `<member>,…]`, then its extras. */
export class Members implements Container {
  private _index = 0;
  private _group: Group | undefined = undefined;

  constructor(
    private readonly _set: object,
    private readonly _iterator: Iterator<unknown>,
    private readonly _extras: Container | undefined,
  ) {}

  advance(walk: Walk): void {
    const { order } = walk;
    // Every call but the first comes at the end of a member that was a container.
    if (this._group) order.endMember(this._group);
    else this._group = order.open();
    for (let next = this._iterator.next(); !next.done; next = this._iterator.next()) {
      this._index++;
      const member = walk.replace(this._set, "", next.value);
      if (member === undefined && next.value !== undefined) walk.effort.skip(1);
      else if (walk.visit(member, "")) return;
      else order.endMember(this._group);
    }
    order.close(this._group, CLOSE_BRACKET);
    walk.close(this._extras);
  }

  segment(): string {
    return this._index > 0 ? `[${this._index - 1}]` : "";
  }
}

/** The name under which a replacer sees a Map's value. Never a position: order must not count. */
function nameOf(key: unknown): Name {
  if (typeof key === "string" || typeof key === "number" || typeof key === "bigint") return key;
  return Object(key) === key ? "" : String(key);
}

/** A Map after its `Map{`: `<key>:<value>,…}`, then its extras. */
export class Entries implements Container {
  private _index = 0;
  private _group: Group | undefined = undefined;
  /** Which part of the current entry is being written. */
  private _part: "none" | "key" | "value" = "none";
  private _key: unknown = undefined;
  private _value: unknown = undefined;

  constructor(
    private readonly _map: object,
    private readonly _iterator: Iterator<unknown[]>,
    private readonly _extras: Container | undefined,
  ) {}

  advance(walk: Walk): void {
    const { order } = walk;
    this._group ??= order.open();
    for (;;) {
      if (this._part === "key") {
        this._part = "value";
        walk.out.char(COLON);
        if (walk.visit(this._value, nameOf(this._key))) return;
      }
      if (this._part === "value") order.endMember(this._group);
      this._part = "none";
      const next = this._iterator.next();
      if (next.done) break;
      if (this._begin(walk, next.value[0], next.value[1])) return;
    }
    order.close(this._group, CLOSE_BRACE);
    walk.close(this._extras);
  }

  segment(): string {
    const key = this._key;
    if (this._index === 0) return "";
    // Printing a huge bigint takes minutes.
    const isHuge = typeof key === "bigint" && (key > 1e100 || key < -1e100);
    if (this._part === "key" || (isHuge && this._part === "none"))
      return `.keys()[${this._index - 1}]`;
    if (isHuge || Object(key) === key) return `.values()[${this._index - 1}]`;
    return `.get(${typeof key === "string" ? quote(key) : String(key)})`;
  }

  /** Visits the key, unless the replacer drops the entry. True if that opened a container. */
  private _begin(walk: Walk, key: unknown, value: unknown): boolean {
    const map = this._map;
    this._index++;
    this._key = key;
    // A huge bigint is refused here, as making a string of it for the replacer could take minutes.
    if (typeof key === "bigint") walk.out.expectDigits(key);
    const name = nameOf(key);
    this._value = walk.replace(map, name, value);
    if (this._value !== undefined || (value === undefined && !dropsByKey(walk, map, name))) {
      // A key is data too, and may be of a type that only the replacer can handle.
      const replaced = walk.replace(map, "", key);
      if (replaced !== undefined || key === undefined) {
        this._part = "key";
        return walk.visit(replaced, "");
      }
    }
    walk.effort.skip(1);
    return false;
  }
}
