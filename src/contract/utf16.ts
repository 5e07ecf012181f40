import { FastProvider } from "./base.js";
import type { Hasher } from "./provider.js";

/** A digest in progress over UTF-16 code units. */
export interface UnitState {
  add(text: string): void;
  digest(): string;
}

/** The most bytes decoded at a time, as strings have a greatest length and inputs do not. */
const PIECE = 65_536;

/** Replaces lone surrogates with U+FFFD, as the way through UTF-8 bytes would. */
function wellFormed(text: string): string {
  return /[\ud800-\udfff]/.test(text) ? text.replace(/[\ud800-\udfff]/gu, "\ufffd") : text;
}

/** A hash of UTF-16 code units. It reads bytes as UTF-8 text. */
export abstract class Utf16Provider extends FastProvider {
  hashTextSync(text: string): string {
    const state = this._createUnitState();
    state.add(wellFormed(text));
    return state.digest();
  }

  protected _hashBytes(bytes: Uint8Array): string {
    const state = this._createState();
    state.update(bytes);
    return state.digest();
  }

  protected _createState(): Hasher {
    const state = this._createUnitState();
    // ignoreBOM keeps a byte order mark in the text; dropped, two inputs would share a digest.
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const decode = (bytes?: Uint8Array): void => {
      try {
        state.add(decoder.decode(bytes, { stream: bytes !== undefined }));
      } catch (cause) {
        throw new TypeError(`'${this.name}' hashes text, and these bytes are not valid UTF-8`, {
          cause,
        });
      }
    };
    return {
      update(bytes) {
        // Copied, because browsers refuse to decode shared memory.
        for (let at = 0; at < bytes.length; at += PIECE) {
          decode(new Uint8Array(bytes.subarray(at, at + PIECE)));
        }
      },
      digest() {
        decode();
        return state.digest();
      },
    };
  }

  protected abstract _createUnitState(): UnitState;
}
