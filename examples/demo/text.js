// @ts-check

const REMEDY = "Save it as UTF-8, or as UTF-16 with a byte order mark.";

/**
 * The text of a file in UTF-8, or in UTF-16 with a byte order mark. Any other is not guessed at.
 * @param {Buffer} bytes
 */
export function readText(bytes) {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new Error(`it is in UTF-32. ${REMEDY}`);
  // JSON begins with an ASCII character, which has zero bytes in the wider encodings.
  if (
    /^(00[0-7]|[0-7].00)/.test(start) &&
    /^\0*[\s[{"\dtfn-]/.test(bytes.toString("latin1", 0, 4))
  ) {
    throw new Error(`it looks like UTF-16 or UTF-32 with no byte order mark. ${REMEDY}`);
  }
  const encoding = { fffe: "UTF-16LE", feff: "UTF-16BE" }[start.slice(0, 4)] ?? "UTF-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\ufffd")).split("\n").length;
    throw new Error(
      `line ${line} is not valid ${encoding}. If it is text, it may be in a code page such as Windows-1252. ${REMEDY}`,
    );
  }
}
