// The inner loops of src/platform/crc/simd.ts, in AssemblyScript. All numbers are in bytes.

/** For each 16-byte word from `start` to `end`, xors those `a` to `e` before it into the one `ahead`. */
export function fold(
  start: usize,
  end: usize,
  ahead: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
): void {
  for (let at = start; at < end; at += 16) {
    const near = v128.xor(v128.load(at - a), v128.load(at - b));
    const far = v128.xor(v128.load(at - c), v128.load(at - d));
    const own = v128.xor(v128.load(at - e), v128.load(at + ahead));
    v128.store(at + ahead, v128.xor(v128.xor(near, far), own));
  }
}

/**
 * The same for CRC-64/NVME. Its polynomial divides the sum of x to the powers 184, 176, 167, 141,
 * 106, 91, 78, 47, 45, 40, 38, 32, 3 and 0, which a search by information-set decoding found.
 */
export function foldNvme(start: usize, end: usize, ahead: usize): void {
  for (let at = start; at < end; at += 16) {
    const base = at - 16 * 184;
    let word = v128.xor(v128.load(at + ahead), v128.load(base));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 3), v128.load(base, 16 * 32)));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 38), v128.load(base, 16 * 40)));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 45), v128.load(base, 16 * 47)));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 78), v128.load(base, 16 * 91)));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 106), v128.load(base, 16 * 141)));
    word = v128.xor(word, v128.xor(v128.load(base, 16 * 167), v128.load(base, 16 * 176)));
    v128.store(at + ahead, word);
  }
}
