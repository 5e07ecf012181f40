import { quote } from "../../../util/text.js";
import type { Container, Walk } from "../../walk/walk.js";

/** A FormData with files, after its `FormData(`: `[<name>,<value>],…)`. */
export class FormFields implements Container {
  private _index = 0;
  private _written = 0;
  /** Whether the latest pair still lacks its `]`. */
  private _open = false;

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
      // The replacer sees the files only: a form's strings are no more its own than a URL's.
      const value = typeof given === "string" ? given : walk.replace(this._form, name, given);
      this._open = value !== undefined;
      if (!this._open) {
        walk.skip(1);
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
    const index = this._index - 1;
    const [name] = this._pairs[index];
    let first = index;
    while (this._pairs[first - 1]?.[0] === name) first--;
    return first === index ? `.get(${quote(name)})` : `.getAll(${quote(name)})[${index - first}]`;
  }
}
