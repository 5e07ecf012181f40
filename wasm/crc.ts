// The inner loop of src/platform/crc/simd.ts, in AssemblyScript. All numbers are in bytes.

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
