import type { CopyableHasher } from "../../platform/types.js";
import { toView } from "../../util/bytes.js";
import { fromHex, hex32 } from "../../util/hex.js";
import { encode, encodeInto } from "../../util/utf8.js";
import { ACC, BLOCK, INPUT, INPUT_SIZE, RESULT, SECRET, SEED, STRIPE } from "./layout.js";

/** The arithmetic of XXH3, over the memory that ./layout.ts describes. */
export interface Kernel {
  /** Fills LONG_SECRET from SECRET and SEED. */
  deriveSecret(): void;
  /** Gives the accumulators their initial values. */
  reset(): void;
  /** Takes in `length` bytes of the window: whole blocks, and never the input's last byte. */
  absorb(length: number): void;
  /** Takes in the last `length` bytes of `total`, which may be all of them, and fills RESULT. */
  finish(length: number, total: number, wide: boolean): void;
}

export type XXH3Backend = "wasm" | "js";

const DEFAULT_SECRET =
  "b8fe6c3923a44bbe7c01812cf721ad1cded46de9839097db7240a4a4b7b3671f" +
  "cb79e64eccc0e578825ad07dccff7221b8084674f743248ee03590e6813a264c" +
  "3c2852bb91c300cb88d0658b1b532ea371644897a20df94e3819ef46a9deacd8" +
  "a8fa763fe39c343ff9dcbbc7c70b4f1d8a51e04bcdb45931c89f7ec9d9787364" +
  "eac5ac8334d3ebc3c581a0fffa1363eb170ddd51b7f0da49d316552629d4689e" +
  "2b16be587d47a1fc8ff8b8d17ad031ce45cb3a8f95160428afd7fbcabb4b407e";

/**
 * Moves input through a kernel's memory. Nothing of a digest stays there between calls, so one
 * engine serves any number of digests at a time.
 */
export class Engine {
  private readonly view: DataView;
  private readonly window: Uint8Array;
  private seed: bigint | undefined;

  constructor(
    readonly backend: XXH3Backend,
    private readonly kernel: Kernel,
    private readonly memory: Uint8Array,
  ) {
    this.view = toView(memory);
    this.window = memory.subarray(INPUT);
    memory.set(fromHex(DEFAULT_SECRET), SECRET);
  }

  hashText(text: string, seed: bigint, wide: boolean): string {
    // Three windows fit in the memory, which is room for the longest UTF-8 of such a text.
    if (text.length > INPUT_SIZE) return this.hashBytes(encode(text), seed, wide);
    this.useSeed(seed);
    const length = encodeInto(text, this.window);
    return this.finish(length, length, wide);
  }

  hashBytes(bytes: Uint8Array, seed: bigint, wide: boolean): string {
    this.useSeed(seed);
    const { length } = bytes;
    if (length <= INPUT_SIZE) {
      this.window.set(bytes);
      return this.finish(length, length, wide);
    }
    this.kernel.reset();
    const absorbed = this.absorbAllButLast(bytes, 0);
    this.memory.set(bytes.subarray(absorbed - STRIPE), INPUT - STRIPE);
    return this.finish(length - absorbed, length, wide);
  }

  createState(seed: bigint, wide: boolean): CopyableHasher {
    this.kernel.reset();
    const accumulators = this.memory.slice(ACC, ACC + STRIPE);
    return this.toState(seed, wide, accumulators, new Uint8Array(STRIPE + BLOCK), 0, 0);
  }

  /** `held` has the last stripe absorbed, which the final one may overlap, then `waiting` bytes. */
  private toState(
    seed: bigint,
    wide: boolean,
    accumulators: Uint8Array,
    held: Uint8Array,
    waiting: number,
    total: number,
  ): CopyableHasher {
    const resume = (): void => {
      this.useSeed(seed);
      this.memory.set(accumulators, ACC);
      this.memory.set(held, INPUT - STRIPE);
    };
    return {
      update: (bytes) => {
        total += bytes.length;
        const room = Math.min(BLOCK - waiting, bytes.length);
        held.set(room < bytes.length ? bytes.subarray(0, room) : bytes, STRIPE + waiting);
        waiting += room;
        if (room === bytes.length) return;
        resume();
        this.kernel.absorb(BLOCK);
        const absorbed = this.absorbAllButLast(bytes, room);
        held.set(
          absorbed > room ? bytes.subarray(absorbed - STRIPE, absorbed) : held.subarray(BLOCK),
        );
        held.set(bytes.subarray(absorbed), STRIPE);
        waiting = bytes.length - absorbed;
        accumulators.set(this.memory.subarray(ACC, ACC + STRIPE));
      },
      digest: () => {
        resume();
        return this.finish(waiting, total, wide);
      },
      copy: () => this.toState(seed, wide, accumulators.slice(), held.slice(), waiting, total),
    };
  }

  /** Absorbs whole blocks from `start` while a byte remains, and returns where it stopped. */
  private absorbAllButLast(bytes: Uint8Array, start: number): number {
    const end = start + Math.floor((bytes.length - start - 1) / BLOCK) * BLOCK;
    const { buffer, byteOffset } = bytes;
    for (let at = start; at < end; at += INPUT_SIZE) {
      const length = Math.min(INPUT_SIZE, end - at);
      this.window.set(new Uint8Array(buffer, byteOffset + at, length));
      this.kernel.absorb(length);
    }
    return end;
  }

  private useSeed(seed: bigint): void {
    if (seed === this.seed) return;
    // Should a call overflow the stack, the memory must not pass for that of the old seed.
    this.seed = undefined;
    this.view.setBigUint64(SEED, seed, true);
    this.kernel.deriveSecret();
    this.seed = seed;
  }

  private finish(length: number, total: number, wide: boolean): string {
    this.kernel.finish(length, total, wide);
    return wide ? this.hex64(RESULT + 8) + this.hex64(RESULT) : this.hex64(RESULT);
  }

  private hex64(at: number): string {
    return hex32(this.view.getInt32(at + 4, true)) + hex32(this.view.getInt32(at, true));
  }
}
