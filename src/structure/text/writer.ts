import { toView } from "../../util/bytes.js";
import { hexDigit } from "../../util/hex.js";
import { BACKSLASH, isHighSurrogate, QUOTE } from "../../util/text.js";
import { encode, encodeInto } from "../../util/utf8.js";

/** Longer strings are written in parts, so that the limit stops them before they are all copied. */
const PART = 16_384;
/** Up to this length, checking and copying a string in one loop beats calls into the engine. */
const MAX_LOOPED = 96;

export const COMMA = 0x2c;
export const COLON = 0x3a;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** A buffer of up to this size is kept for the next text: fresh memory is slow to touch. */
const MAX_SPARE = 0x40_0000;

interface Storage {
  bytes: Uint8Array;
  view: DataView;
  /** Views of the first n bytes, for small n. Making one costs a twentieth of a short fingerprint. */
  prefixes: (Uint8Array | undefined)[];
}

const MAX_PREFIX = 512;

function allocate(size: number): Storage {
  const bytes = new Uint8Array(size);
  return { bytes, view: toView(bytes), prefixes: new Array(MAX_PREFIX).fill(undefined) };
}

/** The kept buffer. A replacer that calls `canonical` finds it gone. */
let spare: Storage | undefined;

/** Text encoded ahead of time: its length in bytes, then its bytes in little-endian words. */
export type Packed = readonly number[];

export function pack(text: string): Packed {
  const bytes = encode(text);
  const packed = [bytes.length];
  for (let i = 0; i < bytes.length; i += 4) {
    packed.push(bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
  }
  return packed;
}

/**
 * Builds the text as UTF-8, within a limit. Bytes need no flattening or encoding before they are
 * hashed, and a long text does not count against the engine's heap.
 */
export class Writer {
  length = 0;
  private bytes: Uint8Array;
  private storage: Storage;

  constructor(private readonly maxLength: number) {
    this.storage = spare ?? allocate(PART);
    this.bytes = this.storage.bytes;
    spare = undefined;
  }

  /** Throws if `count` more bytes would pass the limit. */
  expect(count: number): void {
    if (this.length + count > this.maxLength) {
      throw new RangeError(
        `The canonical text is longer than maxLength (${this.maxLength} bytes). ` +
          "A sub-object counts every time it is reached. To shorten a fingerprint, use the option length.",
      );
    }
  }

  /** Throws if the digits of `value` would pass the limit. Finding them can take minutes. */
  expectDigits(value: bigint): void {
    this.expect(0);
    // A decimal digit holds just under 3.33 bits.
    const bits = 3.33 * (this.maxLength - this.length) + 2;
    if (BigInt.asIntN(Math.floor(bits), value) !== value) this.expect(Infinity);
  }

  /** Makes room for `count` bytes past the end, and returns the buffer. */
  reserve(count: number): Uint8Array {
    return this.length + count <= this.bytes.length ? this.bytes : this.grow(count);
  }

  /** Writes one ASCII character, given its code. */
  char(code: number): void {
    this.reserve(1)[this.length++] = code;
  }

  /** Writes text that is known to be ASCII. */
  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    const start = this.length;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  /** Writes the character `code`, then text that was packed. */
  packed(code: number, packed: Packed): void {
    this.reserve(4 * packed.length)[this.length] = code;
    const { view } = this.storage;
    for (let i = 1, at = this.length + 1; i < packed.length; i++, at += 4) {
      view.setInt32(at, packed[i], true);
    }
    this.length += packed[0] + 1;
  }

  number(value: number): void {
    if ((value | 0) !== value || value < 0) {
      this.ascii(`${value}`);
      return;
    }
    const bytes = this.reserve(10);
    const start = this.length;
    let at = start;
    for (let power = 10; power <= value; power *= 10) at++;
    this.length = at + 1;
    for (let rest = value | 0; at >= start; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = 48 + rest - 10 * tens;
      rest = tens;
    }
  }

  bigint(value: bigint): void {
    this.expectDigits(value);
    this.ascii(`${value}n`);
  }

  /** Writes a JSON string. */
  string(text: string): void {
    if (text.length > MAX_LOOPED || !this.plainString(text)) this.anyString(text);
  }

  /** Writes a JSON string of two hex digits for each byte. */
  hex(data: Uint8Array): void {
    this.char(QUOTE);
    const bytes = this.reserve(2 * data.length + 2);
    let at = this.length;
    for (let i = 0; i < data.length; i++) {
      const byte = data[i];
      bytes[at++] = hexDigit(byte >> 4);
      bytes[at++] = hexDigit(byte);
    }
    this.length = at;
    this.char(QUOTE);
  }

  /** The text, valid until the next Writer is made. */
  finish(): Uint8Array {
    const { storage, length } = this;
    if (storage.bytes.length <= MAX_SPARE) spare = storage;
    this.expect(0);
    if (length >= MAX_PREFIX) return storage.bytes.subarray(0, length);
    storage.prefixes[length] ??= storage.bytes.subarray(0, length);
    return storage.prefixes[length];
  }

  /** Writes a string of printable ASCII that needs no escape, or nothing and returns false. */
  private plainString(text: string): boolean {
    const count = text.length;
    const bytes = this.reserve(count + 2);
    const { view } = this.storage;
    const start = this.length + 1;
    let i = 0;
    for (; i + 4 <= count; i += 4) {
      const a = text.charCodeAt(i);
      const b = text.charCodeAt(i + 1);
      const c = text.charCodeAt(i + 2);
      const d = text.charCodeAt(i + 3);
      const word = a | (b << 8) | (c << 16) | (d << 24);
      // Four tests at once: a subtraction sets the top bit of each byte that it takes below zero,
      // which finds control characters, and then quotes and backslashes once the xor zeroes them.
      const special =
        (word - 0x20202020) |
        ((word ^ 0x22222222) - 0x01010101) |
        ((word ^ 0x5c5c5c5c) - 0x01010101);
      if ((a | b | c | d) > 0x7f || (special & 0x80808080) !== 0) return false;
      view.setInt32(start + i, word, true);
    }
    for (; i < count; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x20 || unit > 0x7f || unit === QUOTE || unit === BACKSLASH) return false;
      bytes[start + i] = unit;
    }
    bytes[start - 1] = QUOTE;
    bytes[start + count] = QUOTE;
    this.length += count + 2;
    return true;
  }

  private anyString(text: string): void {
    this.expect(text.length);
    this.char(QUOTE);
    for (let at = 0; at < text.length; ) {
      const end = at + PART - (isHighSurrogate(text, at + PART - 1) ? 1 : 0);
      // JSON.stringify escapes just as RFC 8785 does, and lone surrogates as well.
      const part = JSON.stringify(text.slice(at, end)).slice(1, -1);
      const target = this.reserve(3 * part.length).subarray(this.length);
      this.length += encodeInto(part, target);
      at = end;
    }
    this.char(QUOTE);
  }

  private grow(count: number): Uint8Array {
    this.expect(0);
    // Growth stops a little past the limit, where the next call here throws.
    const grown = Math.min(4 * this.bytes.length, this.maxLength + 32 * PART);
    this.storage = allocate(Math.max(grown, this.length + count));
    this.storage.bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = this.storage.bytes;
    return this.bytes;
  }
}
