import { toView } from "../../util/bytes.js";
import { hexDigit } from "../../util/hex.js";
import { isHighSurrogate, QUOTE, writePlainJson } from "../../util/text.js";
import { encode, encodeInto } from "../../util/utf8.js";
import { MAX_LOOPED, PART, writeContent } from "./strings.js";

/** The longest string that V8 can hold; other engines allow more. */
export const MAX_STRING = 536_870_888;

export const COMMA = 0x2c;
export const COLON = 0x3a;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

const FIRST_SIZE = 8 * PART;
/** A buffer of up to this size is kept for the next text: fresh memory is slow to touch. */
const MAX_SPARE = 0x40_0000;
/** Packed text is written in whole words, the last of which may reach this far past its end. */
const SLACK = 3;

/** The longest buffer that every engine can allocate. */
const MAX_BUFFER = 2 ** 31 - 1;

const MAX_PREFIX = 512;

interface Storage {
  bytes: Uint8Array;
  view: DataView;
  /** Views of the first n bytes, for small n. Making one costs 8% of a short fingerprint. */
  prefixes: (Uint8Array | undefined)[];
}

/** Up to two kept buffers, as `isEqual` needs. A replacer that calls `canonical` finds ours gone. */
const spares: Storage[] = [];

/** Runs code that reads the text that was just finished. If it writes a text too, it gets another buffer. */
export function withoutSpare<T>(read: () => T): T {
  const kept = spares.pop();
  const result = read();
  if (kept) keep(kept);
  return result;
}

function keep(storage: Storage): void {
  if (storage.bytes.length <= MAX_SPARE && spares.push(storage) > 2) spares.shift();
}

/** The two hex digits of each byte, as a little-endian pair. */
let hexPairs: Uint16Array | undefined;

function allocate(size: number): Storage {
  const bytes = new Uint8Array(size);
  return { bytes, view: toView(bytes), prefixes: new Array(MAX_PREFIX).fill(undefined) };
}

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

function tooMuchHeld(): never {
  throw new RangeError(
    "Too much text is held at once: in one Set or Map, after a Blob, or for a provider without " +
      "createHasher. Use a types entry that digests the large parts.",
  );
}

/** Takes finished text out of the buffer's way. */
export interface Drain {
  /** The bytes are lent for the call. False if it cannot take text in parts. */
  write(bytes: Uint8Array): boolean;
}

export interface Limit {
  readonly maxLength: number;
  tooLong(): never;
}

/**
 * Builds the text as UTF-8, within a limit. Bytes need no flattening or encoding before they are
 * hashed, and a long text does not count against the engine's heap.
 */
export class Writer {
  /** How many bytes are in the buffer. */
  length = 0;
  /** While above zero, the text in the buffer may still change, so none is drained. */
  holds = 0;
  private _drained = 0;
  private _storage = spares.pop() ?? allocate(FIRST_SIZE);
  private _bytes = this._storage.bytes;
  /** The buffer, in which the text that has not been drained comes first. */
  view = this._storage.view;
  /** The length up to which neither the buffer nor the limit needs a look. */
  private _capacity = 0;

  constructor(
    private readonly _limit: Limit,
    private readonly _drain?: Drain,
  ) {
    this._updateCapacity();
  }

  /** The length of the whole text so far. */
  get position(): number {
    return this._drained + this.length;
  }

  /** Throws if `count` more bytes would pass the limit. */
  expect(count: number): void {
    if (this.position + count > this._limit.maxLength) this._limit.tooLong();
    if (count > MAX_BUFFER && this.holds > 0) tooMuchHeld();
  }

  /** Throws if the digits of `value` would pass the limit. Finding them can take minutes. */
  expectDigits(value: bigint): void {
    // A decimal digit holds just under 3.33 bits.
    const bits = 3.33 * Math.min(this._limit.maxLength - this.position, MAX_STRING) + 2;
    if (BigInt.asIntN(Math.floor(bits), value) !== value) this._limit.tooLong();
  }

  /** The buffer, with `count` bytes of working space past the text. It may drain the text first. */
  space(count: number): Uint8Array {
    if (this._fits(count)) return this._bytes;
    if (this.holds === 0 && this._drain?.write(this._bytes.subarray(0, this.length))) {
      this._drained += this.length;
      this.length = 0;
    }
    if (!this._fits(count)) this._grow(count);
    this._updateCapacity();
    return this._bytes;
  }

  /** A copy of the text from `position` on, unless some of that has been drained. */
  copyFrom(position: number): Uint8Array | undefined {
    const start = position - this._drained;
    return start < 0 ? undefined : this._bytes.slice(start, this.length);
  }

  /** Writes text that is already UTF-8. */
  raw(text: Uint8Array): void {
    this._reserve(text.length).set(text, this.length);
    this.length += text.length;
  }

  /** Writes one ASCII character, given its code. */
  char(code: number): void {
    this._reserve(1)[this.length++] = code;
  }

  /** Writes text that is known to be ASCII. */
  ascii(text: string): void {
    const bytes = this._reserve(text.length);
    const start = this.length;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  /** Writes the character `code`, then text that was packed. */
  packed(code: number, packed: Packed): void {
    this._reserve(packed[0] + 1)[this.length] = code;
    const { view } = this;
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
    let digits = 1;
    for (let power = 10; power <= value; power *= 10) digits++;
    const bytes = this._reserve(digits);
    const start = this.length;
    for (let rest = value | 0, at = start + digits - 1; at >= start; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = 48 + rest - 10 * tens;
      rest = tens;
    }
    this.length += digits;
  }

  /** Whether `numbers` can write so many, at up to 26 bytes each, without a look at the limit. */
  takesNumbers(count: number): boolean {
    return count <= 512 && this.length + 26 * count <= this._capacity;
  }

  /** Writes a comma before each finite number. JSON is fastest, unless arrays were given a toJSON. */
  numbers(values: number[]): void {
    if (values.length === 0) return;
    const text = "toJSON" in values ? values.join() : JSON.stringify(values).slice(1, -1);
    this.char(COMMA);
    this.length += encodeInto(text, this._bytes.subarray(this.length));
  }

  bigint(value: bigint): void {
    this.expectDigits(value);
    this.ascii(`${value}n`);
  }

  /** Writes a JSON string. */
  string(text: string): void {
    const { length } = text;
    const room = this._capacity - this.length;
    const { view } = this;
    if (length > PART || 6 * length + 2 > room) this._stringInParts(text);
    else if (length <= MAX_LOOPED && writePlainJson(text, view, this.length))
      this.length += length + 2;
    else {
      view.setUint8(this.length, QUOTE);
      const end = writeContent(text, view, this.length + 1);
      view.setUint8(end, QUOTE);
      this.length = end + 1;
    }
  }

  /** Writes two hex digits for each byte. */
  hex(data: Uint8Array): void {
    hexPairs ??= new Uint16Array(256).map((_, byte) => hexDigit(byte >> 4) | (hexDigit(byte) << 8));
    const pairs = hexPairs;
    const count = data.length;
    this._reserve(2 * count);
    const { view } = this;
    const source = toView(data);
    let at = this.length;
    let i = 0;
    for (; i + 4 <= count; i += 4, at += 8) {
      const word = source.getInt32(i, true);
      view.setInt32(at, pairs[word & 255] | (pairs[(word >> 8) & 255] << 16), true);
      view.setInt32(at + 4, pairs[(word >> 16) & 255] | (pairs[word >>> 24] << 16), true);
    }
    for (; i < count; i++, at += 2) view.setUint16(at, pairs[data[i]], true);
    this.length += 2 * count;
  }

  /** The text that has not been drained, valid until the next Writer is made. */
  finish(): Uint8Array {
    const { _storage: storage, _bytes: bytes, length } = this;
    keep(storage);
    if (length >= MAX_PREFIX) return bytes.subarray(0, length);
    storage.prefixes[length] ??= bytes.subarray(0, length);
    return storage.prefixes[length];
  }

  /** The buffer, with room for `count` more bytes of text. Throws if they would pass the limit. */
  private _reserve(count: number): Uint8Array {
    if (this.length + count <= this._capacity) return this._bytes;
    this.expect(count);
    return this.space(count);
  }

  /** For a string that is long, or near the end of the buffer or the limit. */
  private _stringInParts(text: string): void {
    this.expect(text.length);
    this.char(QUOTE);
    for (let at = 0; at < text.length; ) {
      const end = at + PART - (isHighSurrogate(text, at + PART - 1) ? 1 : 0);
      const part = text.slice(at, end);
      this.space(6 * part.length + 1);
      this.length = writeContent(part, this.view, this.length);
      this.expect(0);
      at = end;
    }
    this.char(QUOTE);
  }

  private _fits(count: number): boolean {
    return this.length + count + SLACK <= this._bytes.length;
  }

  private _grow(count: number): void {
    const needed = this.length + count + SLACK;
    if (needed > MAX_BUFFER) tooMuchHeld();
    // Growth stops a little past the limit.
    const ahead = Math.min(4 * this._bytes.length, this._limit.maxLength + 32 * PART, MAX_BUFFER);
    this._storage = allocate(Math.max(ahead, needed));
    this._storage.bytes.set(this._bytes.subarray(0, this.length));
    this._bytes = this._storage.bytes;
    this.view = this._storage.view;
  }

  private _updateCapacity(): void {
    this._capacity = Math.min(this._bytes.length - SLACK, this._limit.maxLength - this._drained);
  }
}
