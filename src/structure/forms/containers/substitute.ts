import type { Container, Walk } from "../../walk/walk.js";

/** The value that an object counts by, after `toJSON(` or the like: `<value>)`. */
export class Substitute implements Container {
  private _started = false;

  /** @param maker What gave the value, to know its own result when that comes. */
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

/** Whether the value being visited is what `maker` returned. */
export function isMadeBy({ container }: Walk, maker: object): boolean {
  return container instanceof Substitute && container.maker === maker;
}
