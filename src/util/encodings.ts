import { fail } from "./check.js";

/** How a digest is written. 'base64url' has no padding. */
export type Encoding = "hex" | "base64" | "base64url";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export function checkEncoding(encoding: Encoding): Encoding {
  return encoding === "hex" || encoding === "base64" || encoding === "base64url"
    ? encoding
    : fail("encoding", "'hex', 'base64' or 'base64url'", encoding, RangeError);
}

/** Writes the hex of whole bytes in base64. Not with `btoa`, which older Hermes lacks. */
export function toBase64(hex: string, encoding: Encoding): string {
  const padded = encoding === "base64";
  const alphabet = LETTERS + (padded ? "+/" : "-_");
  const digits = `${hex}00`;
  let text = "";
  // Three hex digits are two letters.
  for (let at = 0; at < hex.length; at += 3) {
    const bits = Number.parseInt(digits.slice(at, at + 3), 16);
    text += alphabet[bits >> 6];
    if (at + 1 < hex.length) text += alphabet[bits & 63];
  }
  return padded ? padBase64(text) : text;
}

export function padBase64(text: string): string {
  return text + "=".repeat(-text.length & 3);
}
