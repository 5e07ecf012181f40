// Text to bytes. Jest's jsdom and older Hermes have no TextEncoder, and polyfills cut corners, so
// the host's is used only if it passes a trial.

import { wellFormed } from "./text.js";

type Encoder = Pick<TextEncoder, "encode"> & Partial<TextEncoder>;

let encoder: Encoder | undefined;

/** encodeURIComponent is a UTF-8 encoder that every engine has. `unescape` makes bytes of it. */
function encodeAsUri(text: string): Uint8Array<ArrayBuffer> {
  const bytes = unescape(encodeURIComponent(wellFormed(text)));
  return new Uint8Array(bytes.length).map((_, i) => bytes.charCodeAt(i));
}

function findEncoder(): Encoder {
  try {
    const host = new TextEncoder();
    // A lone surrogate must become U+FFFD, whose first byte this is.
    if (host.encode("\ud800a")[0] === 0xef) return host;
  } catch {}
  return { encode: encodeAsUri };
}

/** The UTF-8 bytes of `text` in a new buffer. A lone surrogate becomes U+FFFD. */
export function encode(text: string): Uint8Array<ArrayBuffer> {
  encoder ??= findEncoder();
  return encoder.encode(text);
}

/** Writes `text` as UTF-8 and returns the byte count. `target` needs 3 bytes per code unit. */
export function encodeInto(text: string, target: Uint8Array): number {
  const { length } = text;
  // For short ASCII a loop is done before a call into the engine would have begun.
  if (length <= 24) {
    let seen = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit;
      target[i] = unit;
    }
    if (seen < 0x80) return length;
  }
  encoder ??= findEncoder();
  // Some React Native engines have encode() only.
  if (encoder.encodeInto) return encoder.encodeInto(text, target).written;
  const bytes = encoder.encode(text);
  target.set(bytes);
  return bytes.length;
}

const MAX_BORROWED = 2048;

let borrowed: Uint8Array | undefined;

/** The UTF-8 bytes of `text`, valid until the next call. Short text needs no new buffer. */
export function borrowUtf8(text: string): Uint8Array {
  if (text.length > MAX_BORROWED) return encode(text);
  borrowed ??= new Uint8Array(3 * MAX_BORROWED);
  return borrowed.subarray(0, encodeInto(text, borrowed));
}
