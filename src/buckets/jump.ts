/** The paper counts buckets in a signed 32-bit integer. */
export const MAX_JUMP_BUCKETS = 0x7fff_ffff;

// The halves of the paper's multiplier, 2862933555777941757.
const FACTOR_HIGH = 0x27bb2ee6;
const FACTOR_LOW = 0x87b0b0fd;

/**
 * Jump consistent hash (Lamping and Veach, 2014) of the key with the given 32-bit halves.
 * The floating-point operations are the paper's, in its order, so results agree bit for bit.
 */
export function jump(keyHigh: number, keyLow: number, buckets: number): number {
  let high = keyHigh | 0;
  let low = keyLow >>> 0;
  let bucket = 0;
  for (let next = 0; next < buckets; ) {
    bucket = next;
    // key = key * factor + 1. A double holds the low product to within 2^11, so subtracting its
    // exact low word and rounding gives its exact high word.
    const nextLow = (Math.imul(low, FACTOR_LOW) + 1) >>> 0;
    const carry = Math.round((low * FACTOR_LOW - nextLow) / 2 ** 32);
    high = (Math.imul(high, FACTOR_LOW) + Math.imul(low, FACTOR_HIGH) + carry) | 0;
    low = nextLow;
    next = Math.floor((bucket + 1) * (2 ** 31 / ((high >>> 1) + 1)));
  }
  return bucket;
}
