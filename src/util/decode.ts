// Bytes to text. As with ./utf8.ts, the host's TextDecoder is used only if it passes a trial.

type Decoder = { decode(bytes: Uint8Array): string };

let decoder: Decoder | undefined;

/** The most bytes that the fallback spells out at a time. */
const PART = 8192;

/** Where the character that holds the byte at `index` begins. */
function startOfCharacter(bytes: Uint8Array, index: number): number {
  let start = index;
  while (start > 0 && index - start < 3 && bytes[start] >> 6 === 2) start--;
  return start;
}

/** How many of the bytes come before a last character that is not complete. */
export function wholeCharacters(bytes: Uint8Array): number {
  const start = startOfCharacter(bytes, bytes.length - 1);
  // The first of several bytes begins with a one bit for each.
  const needed = Math.clz32(~(bytes[start] << 24));
  return start + needed > bytes.length ? start : bytes.length;
}

/** decodeURIComponent is a strict UTF-8 decoder that every engine has. */
function decodeAsUri(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const end = at + PART < bytes.length ? startOfCharacter(bytes, at + PART) : bytes.length;
    let escaped = "";
    for (; at < end; at++) escaped += (bytes[at] < 16 ? "%0" : "%") + bytes[at].toString(16);
    text += decodeURIComponent(escaped);
  }
  return text;
}

function findDecoder(): Decoder {
  let host: Decoder | undefined;
  try {
    // ignoreBOM keeps a byte order mark in the text; dropped, two inputs would share a digest.
    const made = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    if (made.decode(Uint8Array.of(0, 0xef, 0xbb, 0xbf).subarray(1)) === "\ufeff") host = made;
    made.decode(Uint8Array.of(0xed, 0xa0, 0x80));
  } catch {
    if (host) return host;
  }
  return { decode: decodeAsUri };
}

/** The text of UTF-8 bytes, which must not be in shared memory. Throws if they are not valid. */
export function decode(bytes: Uint8Array): string {
  decoder ??= findDecoder();
  return decoder.decode(bytes);
}
