import { WebCrypto } from "../../providers/web-crypto.js";
import { throwIfAborted } from "../../stream/abort.js";
import { digestSource } from "../../stream/digest.js";
import { openBlob } from "../../stream/sources/blob.js";
import { encode } from "../../util/utf8.js";
import type { PendingBlob } from "./walker.js";

/** Enough to hide the wait for each small file, and few enough to bound the memory. */
const READERS = 8;

/** Writes the SHA-256 of each Blob over its placeholders in `text`. */
export async function digestBlobs(
  blobs: Iterator<PendingBlob>,
  text: Uint8Array,
  signal?: AbortSignal,
): Promise<void> {
  const provider = new WebCrypto();
  let failed = false;
  // Stops the other readers once one has failed.
  const onProgress = (): void => {
    if (failed) throw new Error("Another Blob failed");
  };

  async function work(): Promise<void> {
    for (let next = blobs.next(); !next.done && !failed; next = blobs.next()) {
      const { blob, path, offsets } = next.value;
      try {
        const digest = encode(
          await digestSource(openBlob(blob), () => provider, { signal, onProgress }),
        );
        for (const offset of offsets) text.set(digest, offset);
      } catch (cause) {
        failed = true;
        throwIfAborted(signal);
        throw new TypeError(`Cannot read the Blob at ${path}. ${Object(cause).message}`, { cause });
      }
    }
  }

  await Promise.all(Array.from({ length: READERS }, work));
}
