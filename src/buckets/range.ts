import type { Hashed } from "../contract/output.js";
import { fmix32 } from "../providers/murmur.js";
import { fail, failNumber, type Warner } from "../util/check.js";
import { jump, MAX_JUMP_BUCKETS } from "./jump.js";

/**
 * How a digest becomes a number in a range.
 * - 'even': modulo, after mixing the digests of providers with weak low bits.
 * - 'modulo': plain modulo, as in hashery 4.
 * - 'jump': jump consistent hash. Raising `max` moves keys only into the new slots.
 */
export type RangeMapping = "even" | "modulo" | "jump";

export interface Range {
  min: number;
  max: number;
  mapping: RangeMapping;
}

export function checkMapping(mapping: RangeMapping): RangeMapping {
  return mapping === "even" || mapping === "modulo" || mapping === "jump"
    ? mapping
    : fail("mapping", "'even', 'modulo' or 'jump'", mapping, RangeError);
}

export function checkRange(min: number, max: number, mapping: RangeMapping): Range {
  if (min > max) throw new RangeError("min cannot be greater than max");
  if (!Number.isSafeInteger(min)) failNumber("min", "a safe integer", min);
  if (!Number.isSafeInteger(max)) failNumber("max", "a safe integer", max);
  if (checkMapping(mapping) === "jump" && max - min >= MAX_JUMP_BUCKETS) {
    failNumber("max - min for mapping 'jump'", `below ${MAX_JUMP_BUCKETS}`, max - min);
  }
  return { min, max, mapping };
}

function checkWidth(size: number, bits: number, mapping: string, name: string, warner: Warner) {
  const problem = `The range is wider than ${bits} bits of '${name}' can fill evenly. Use a longer hash, such as XXH3 from 'hashwright/algorithms', at full hashLength.`;
  // A modulo favours the first `rest` numbers of the range.
  const rest = 2 ** bits % size;
  const misplaced = (rest * (1 - rest / size)) / 2 ** bits;
  if (mapping === "even" && misplaced > 0.01) throw new RangeError(problem);
  if (size > 2 ** bits) warner.emit("warn", problem);
}

/** Maps a digest, already cut to `hashLength`, to an integer in the range. */
export function toRange({ digest, provider, isCut }: Hashed, range: Range, warner: Warner): number {
  const { min, max, mapping } = range;
  const size = max - min + 1;
  const mix = mapping !== "modulo" && !!provider.weakLowBits;
  let bits = 32;
  let value = digest;
  if (typeof value === "string") {
    if (!/^[\da-f]+$/i.test(value)) fail(`The digest from '${provider.name}'`, "hex", value);
    if (mix && isCut && value.length < 8) {
      throw new RangeError(
        `Similar keys share the first digits of '${provider.name}', so they would share a number. Leave hashLength out, or make it 8 or more.`,
      );
    }
    bits = 4 * value.length - (-(provider.bits ?? 0) & 3);
    if (value.length <= 8) value = Number.parseInt(value, 16);
  }
  // A narrower range cannot misplace more than one key in a hundred.
  if (25 * size > 2 ** bits) checkWidth(size, bits, mapping, provider.name, warner);
  if (typeof value === "string") return wideToRange(BigInt(`0x${value}`), mix, range);
  const key = (mix ? fmix32(value) : value) >>> 0;
  return min + (mapping === "jump" ? jump(0, key, size) : key % size);
}

function wideToRange(digest: bigint, mix: boolean, { min, max, mapping }: Range): number {
  const lowWord = (value: bigint): number => Number(value & 0xffff_ffffn);
  let key = digest;
  if (mix) {
    // The finalizer takes 32 bits: it gets the xor of all words and replaces the lowest.
    let folded = 0;
    for (let rest = digest; rest > 0n; rest >>= 32n) folded ^= lowWord(rest);
    key += BigInt((fmix32(folded) >>> 0) - lowWord(digest));
  }
  return mapping === "jump"
    ? min + jump(lowWord(key >> 32n), lowWord(key), max - min + 1)
    : Number(BigInt(min) + (key % (BigInt(max) - BigInt(min) + 1n)));
}
