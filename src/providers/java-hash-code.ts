import { type UnitState, Utf16Provider } from "../contract/utf16.js";
import { hex32 } from "../util/hex.js";

class HashCodeState implements UnitState {
  constructor(private hash = 0) {}

  add(text: string): void {
    let { hash } = this;
    for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
    this.hash = hash;
  }

  digest(): string {
    return hex32(this.hash);
  }

  copy(): UnitState {
    return new HashCodeState(this.hash);
  }
}

/** Java's `String.hashCode`, as the 8 hex digits of its two's complement. */
export class JavaHashCode extends Utf16Provider {
  readonly weakLowBits: boolean = true;

  get name(): string {
    return "hashcode";
  }

  protected _createUnitState(): UnitState {
    return new HashCodeState();
  }
}
