import { Hash32 } from "../contract/hash32.js";
import { runningHasher } from "../platform/running.js";
import type { CopyableHasher } from "../platform/types.js";
import { toView } from "../util/bytes.js";
import { hex32 } from "../util/hex.js";

function absorb(state: number, view: DataView, length: number): number {
  let hash = state | 0;
  for (let i = 0; i < length; i++) {
    // Multiplying by 2ⁿ + 1 is `hash += hash << n`.
    hash = Math.imul(hash + view.getUint8(i), 1025);
    hash ^= hash >>> 6;
  }
  return hash;
}

function finish(state: number): number {
  const hash = Math.imul(state, 9);
  return Math.imul(hash ^ (hash >>> 11), 32_769);
}

/** Bob Jenkins's one-at-a-time hash, with unsigned shifts as in his C. */
export class Jenkins extends Hash32 {
  readonly weakLowBits: boolean = true;

  get name(): string {
    return "jenkins";
  }

  protected _hash(view: DataView, length: number): number {
    return finish(absorb(0, view, length));
  }

  protected _createState(): CopyableHasher {
    return runningHasher(
      0,
      (state, bytes) => absorb(state, toView(bytes), bytes.length),
      (state) => hex32(finish(state)),
    );
  }
}
