/** The character code of the hex digit for the low four bits of `value`. */
export function hexDigit(value: number): number {
  const nibble = value & 15;
  // Without a branch, which digests would mispredict half of the time.
  return nibble + 48 + (((9 - nibble) >> 31) & 39);
}

/** Eight hex digits. Several times faster than toString(16) and padStart. */
export function hex32(value: number): string {
  return String.fromCharCode(
    hexDigit(value >> 28),
    hexDigit(value >> 24),
    hexDigit(value >> 20),
    hexDigit(value >> 16),
    hexDigit(value >> 12),
    hexDigit(value >> 8),
    hexDigit(value >> 4),
    hexDigit(value),
  );
}

/** The hex of bytes that fill whole 32-bit words, as every digest of a cryptographic hash does. */
export function hexOfWords(view: DataView): string {
  let hex = "";
  for (let i = 0; i < view.byteLength; i += 4) hex += hex32(view.getInt32(i));
  return hex;
}

export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  return bytes.map((_, i) => Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16));
}
