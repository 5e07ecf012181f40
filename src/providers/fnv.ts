import { RunningHash32 } from "../contract/hash32.js";

const OFFSET_BASIS = 0x811c9dc5;

// A literal, because bundlers turn a constant into a variable, which costs Node 20 a fifth.
const timesPrime = (hash: number): number => Math.imul(hash, 0x01000193);

/** 32-bit FNV-1: for each byte, multiply and then xor. */
export class FNV1 extends RunningHash32 {
  get name(): string {
    return "fnv1";
  }

  protected _hash(view: DataView, length: number, state = OFFSET_BASIS): number {
    let hash = state | 0;
    for (let i = 0; i < length; i++) hash = timesPrime(hash) ^ view.getUint8(i);
    return hash;
  }
}

/** 32-bit FNV-1a: for each byte, xor and then multiply. */
export class FNV1a extends RunningHash32 {
  get name(): string {
    return "fnv1a";
  }

  protected _hash(view: DataView, length: number, state = OFFSET_BASIS): number {
    let hash = state | 0;
    for (let i = 0; i < length; i++) hash = timesPrime(hash ^ view.getUint8(i));
    return hash;
  }
}
