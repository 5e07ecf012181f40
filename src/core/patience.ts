import type { Outcome } from "../contract/output.js";

/** After this many evictions without a hit, cheap providers go around the cache. */
const MAX_EVICTIONS = 4096;

/** Decides when the cache steps aside: a miss costs more than a fast hash of a short text. */
export class Patience {
  private _evictions = 0;
  /** Recent digests, kept only while stepping aside, to notice when inputs repeat again. */
  private _recent: Int32Array | undefined;

  get isOut(): boolean {
    return this._recent !== undefined;
  }

  /** The cache had a hit, or has room. */
  renew(): void {
    this._evictions = 0;
    this._recent = undefined;
  }

  countEviction(): void {
    if (++this._evictions >= MAX_EVICTIONS) this._recent ??= new Int32Array(1024);
  }

  /** Takes a digest that went around the cache. One that was seen lately brings the cache back. */
  notice(digest: Outcome): void {
    const recent = this._recent;
    // A provider that makes its caller wait is not cheap for this input.
    if (!recent || typeof digest === "object") {
      this.renew();
      return;
    }
    const mark = typeof digest === "number" ? digest : Number.parseInt(digest.slice(-7), 16);
    const slot = Math.imul(mark, 0x9e3779b1) >>> 22;
    if (recent[slot] === mark) this.renew();
    recent[slot] = mark;
  }
}
