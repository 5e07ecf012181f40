import { type UnitState, Utf16Provider } from "../contract/utf16.js";
import { checkSeed32 } from "../util/check.js";
import { hex32 } from "../util/hex.js";
import { checkUsage, ONE_ARGUMENT } from "../util/usage.js";

function crossMix(own: number, other: number): number {
  return Math.imul(own ^ (own >>> 16), 0x85ebca6b) ^ Math.imul(other ^ (other >>> 13), 0xc2b2ae35);
}

class Cyrb53State implements UnitState {
  constructor(
    private low: number,
    private high: number,
  ) {}

  add(text: string): void {
    let { low, high } = this;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      low = Math.imul(low ^ unit, 0x9e3779b1);
      high = Math.imul(high ^ unit, 0x5f356495);
    }
    this.low = low;
    this.high = high;
  }

  digest(): string {
    const low = crossMix(this.low, this.high);
    return hex32(crossMix(this.high, low) & 0x1fffff).slice(2) + hex32(low);
  }

  copy(): UnitState {
    return new Cyrb53State(this.low, this.high);
  }
}

const isSubclass = (instance: object): boolean => instance.constructor !== Cyrb53;

/** bryc's public-domain cyrb53, over UTF-16 code units: 53 bits, as 14 hex digits. */
export class Cyrb53 extends Utf16Provider {
  readonly bits: number = 53;
  readonly seed: number;

  /** @param seed Wrapped to an unsigned 32-bit integer. */
  constructor(seed = 0) {
    super();
    if (!isSubclass(this)) checkUsage("new Cyrb53", arguments, ONE_ARGUMENT);
    this.seed = checkSeed32(seed);
  }

  get name(): string {
    return "cyrb53";
  }

  protected _createUnitState(): UnitState {
    return new Cyrb53State(0xdeadbeef ^ this.seed, 0x41c6ce57 ^ this.seed);
  }
}
