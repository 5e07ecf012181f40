import type { CopyableHasher } from "../platform/types.js";
import { decode, wholeCharacters } from "../util/decode.js";
import { wellFormed } from "../util/text.js";
import { FastProvider } from "./base.js";

/** A digest in progress over UTF-16 code units. */
export interface UnitState {
  add(text: string): void;
  digest(): string;
  copy(): UnitState;
}

/** The most bytes decoded at a time, as strings have a greatest length and inputs do not. */
const SLICE = 65_536;

/** A hash of UTF-16 code units. It reads bytes as UTF-8 text. */
export abstract class Utf16Provider extends FastProvider {
  hashTextSync(text: string): string {
    const state = this._createUnitState();
    // Looking for any surrogate is much faster than looking for a lone one.
    state.add(/[\ud800-\udfff]/.test(text) ? wellFormed(text) : text);
    return state.digest();
  }

  protected _hashBytes(bytes: Uint8Array): string {
    const state = this._createState();
    state.update(bytes);
    return state.digest();
  }

  protected _createState(): CopyableHasher {
    return this._decodeInto(this._createUnitState(), new Uint8Array(0));
  }

  /** `partial` is the start of a character whose end has not come yet. */
  private _decodeInto(state: UnitState, partial: Uint8Array): CopyableHasher {
    const add = (bytes: Uint8Array): void => {
      try {
        state.add(decode(bytes));
      } catch (cause) {
        throw new TypeError(`'${this.name}' hashes text, and these bytes are not valid UTF-8`, {
          cause,
        });
      }
    };
    return {
      update(bytes) {
        for (let at = 0; at < bytes.length; at += SLICE) {
          const slice = bytes.subarray(at, at + SLICE);
          // Always a copy, because browsers refuse to decode shared memory.
          const joined = new Uint8Array(partial.length + slice.length);
          joined.set(partial);
          joined.set(slice, partial.length);
          const whole = wholeCharacters(joined);
          add(joined.subarray(0, whole));
          partial = joined.slice(whole);
        }
      },
      digest() {
        add(partial);
        return state.digest();
      },
      copy: () => this._decodeInto(state.copy(), partial),
    };
  }

  protected abstract _createUnitState(): UnitState;
}
