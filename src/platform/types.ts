// `#platform/*` is ./node or ./portable, chosen when the package is built. Both folders export
// the same names, with the types below.

import type { Chunk } from "../util/bytes.js";

export type ShaName = "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";

export interface ShaState {
  update(bytes: Uint8Array): void;
  digest(): string;
}

/** `#platform/sha`. Apart from the rest because the portable one weighs several kilobytes. */
export interface Sha {
  hash(name: ShaName, input: Chunk): string;
  create(name: ShaName): ShaState;
}

/** `#platform/sha-async`. Each answers at once where it can. */
export type HashAsync = (name: ShaName, input: Chunk) => string | Promise<string>;
export type CreateAsync = (name: ShaName) => ShaState | Promise<ShaState>;

/** `#platform/runtime`: continues a CRC-32 natively, or returns undefined if it cannot. */
export type NativeCrc32 = (crc: number, view: DataView, length: number) => number | undefined;
/** `#platform/runtime`: JSON.stringify's result, or undefined where calling that is as fast. */
export type QuickJson = (data: unknown) => string | undefined;
