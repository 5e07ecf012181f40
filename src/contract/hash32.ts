import { runningHasher } from "../platform/running.js";
import type { CopyableHasher } from "../platform/types.js";
import { toView } from "../util/bytes.js";
import { hex32 } from "../util/hex.js";
import { writePlainJson } from "../util/text.js";
import { encode, encodeInto } from "../util/utf8.js";
import { FastProvider } from "./base.js";

/** Text of up to this many code units is hashed without an allocation. */
const MAX_SCRATCH_TEXT = 16_384;
/** Past this length, JSON.stringify and the encoder beat a loop over the characters. */
const MAX_QUOTED = 128;

let scratch: Uint8Array | undefined;
let scratchView: DataView;

function createScratch(): Uint8Array {
  scratchView = new DataView(new ArrayBuffer(3 * MAX_SCRATCH_TEXT));
  scratch = new Uint8Array(scratchView.buffer);
  return scratch;
}

/**
 * A 32-bit hash of bytes. The algorithms read through a DataView, whose unaligned 32-bit loads
 * engines compile to one instruction.
 */
export abstract class Hash32 extends FastProvider {
  /** The digest of the UTF-8 bytes of `text`, as a signed integer. */
  hashText32(text: string): number {
    if (text.length > MAX_SCRATCH_TEXT) {
      const bytes = encode(text);
      return this._hash(toView(bytes), bytes.length);
    }
    const length = encodeInto(text, scratch ?? createScratch());
    return this._hash(scratchView, length);
  }

  /** The digest of the JSON of a short string that needs no escape. Undefined for any other. */
  hashQuoted32(text: string): number | undefined {
    const { length } = text;
    if (length > MAX_QUOTED || this.hashText32 !== Hash32.prototype.hashText32) return undefined;
    if (!scratch) createScratch();
    return writePlainJson(text, scratchView, 0) ? this._hash(scratchView, length + 2) : undefined;
  }

  hashTextSync(text: string): string {
    return hex32(this.hashText32(text));
  }

  protected _hashBytes(bytes: Uint8Array): string {
    return hex32(this._hash(toView(bytes), bytes.length));
  }

  protected abstract _hash(view: DataView, length: number): number;
}

/** A 32-bit hash whose digest so far is its whole state. */
export abstract class RunningHash32 extends Hash32 {
  readonly weakLowBits: boolean = true;

  protected _createState(): CopyableHasher {
    return runningHasher<number | undefined>(
      undefined,
      (hash, bytes) => this._hash(toView(bytes), bytes.length, hash),
      (hash) => hex32(hash ?? this.hashText32("")),
    );
  }

  /** Continues from `state`, or from the start without one. */
  protected abstract override _hash(view: DataView, length: number, state?: number): number;
}
