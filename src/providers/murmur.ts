import { Hash32 } from "../contract/hash32.js";
import type { CopyableHasher } from "../platform/types.js";
import { toView } from "../util/bytes.js";
import { checkSeed32 } from "../util/check.js";
import { hex32 } from "../util/hex.js";
import { checkUsage, ONE_ARGUMENT } from "../util/usage.js";

/** MurmurHash3's 32-bit finalizer: every input bit affects every output bit. Signed. */
export function fmix32(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Takes in the whole words from `start` to `end`. */
function absorb(state: number, view: DataView, start: number, end: number): number {
  let hash = state | 0;
  // No helpers: V8 checks a module's function or variable at each use, which slows this by 40%.
  for (let i = start; i <= end - 4; i += 4) {
    const word = Math.imul(view.getInt32(i, true), 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + (0xe6546b64 | 0)) | 0;
  }
  return hash;
}

/** Takes in the bytes before `end` that fill no word, and the input's length. */
function finish(state: number, view: DataView, end: number, length: number): number {
  let tail = 0;
  for (let i = 1; i <= (length & 3); i++) tail = (tail << 8) | view.getUint8(end - i);
  const word = Math.imul(tail, 0xcc9e2d51);
  return fmix32(state ^ Math.imul((word << 15) | (word >>> 17), 0x1b873593) ^ length);
}

/** After `total` bytes. `tail` holds the start of a word whose end has not come yet. */
function createState(state: number, total: number, tail: Uint8Array): CopyableHasher {
  const partial = toView(tail);
  const addByte = (byte: number): void => {
    partial.setUint8(total++ & 3, byte);
    if ((total & 3) === 0) state = absorb(state, partial, 0, 4);
  };
  return {
    update(bytes) {
      let i = 0;
      while (i < bytes.length && total & 3) addByte(bytes[i++]);
      const whole = bytes.length - i - ((bytes.length - i) & 3);
      state = absorb(state, toView(bytes), i, i + whole);
      total += whole;
      for (i += whole; i < bytes.length; i++) addByte(bytes[i]);
    },
    digest: () => hex32(finish(state, partial, total & 3, total)),
    copy: () => createState(state, total, tail.slice()),
  };
}

const isSubclass = (instance: object): boolean => instance.constructor !== Murmur;

/** MurmurHash3, the x86_32 variant. */
export class Murmur extends Hash32 {
  private readonly _seed: number;

  /** @param seed Wrapped to an unsigned 32-bit integer. */
  constructor(seed = 0) {
    super();
    if (!isSubclass(this)) checkUsage("new Murmur", arguments, ONE_ARGUMENT);
    this._seed = checkSeed32(seed);
  }

  get name(): string {
    return "murmur";
  }

  get seed(): number {
    return this._seed;
  }

  protected _hash(view: DataView, length: number): number {
    return finish(absorb(this._seed, view, 0, length), view, length, length);
  }

  protected _createState(): CopyableHasher {
    return createState(this._seed, 0, new Uint8Array(4));
  }
}
