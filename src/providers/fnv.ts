import { RunningHash32 } from "../contract/hash32.js";

const OFFSET_BASIS = 0x811c9dc5;
const PRIME = 0x01000193;

/** For each byte: multiply, then xor. */
function fnv1(view: DataView, start: number, end: number, state: number): number {
  let hash = state | 0;
  let i = start;
  for (; i <= end - 4; i += 4) {
    const word = view.getInt32(i, true);
    hash = Math.imul(hash, PRIME) ^ (word & 255);
    hash = Math.imul(hash, PRIME) ^ ((word >>> 8) & 255);
    hash = Math.imul(hash, PRIME) ^ ((word >>> 16) & 255);
    hash = Math.imul(hash, PRIME) ^ (word >>> 24);
  }
  for (; i < end; i++) hash = Math.imul(hash, PRIME) ^ view.getUint8(i);
  return hash;
}

/** 32-bit FNV-1. */
export class FNV1 extends RunningHash32 {
  get name(): string {
    return "fnv1";
  }

  protected _hash(view: DataView, length: number, state = OFFSET_BASIS): number {
    return fnv1(view, 0, length, state);
  }
}

/** 32-bit FNV-1a. */
export class FNV1a extends RunningHash32 {
  get name(): string {
    return "fnv1a";
  }

  protected _hash(view: DataView, length: number, state = OFFSET_BASIS): number {
    // FNV-1a is the same chain of operations, begun at an xor and ended at a multiplication.
    return length === 0
      ? state | 0
      : Math.imul(fnv1(view, 1, length, state ^ view.getUint8(0)), PRIME);
  }
}
