import { oneCallLimit } from "#platform/runtime";
import { sha256 } from "#platform/sha";
import type { HashProvider } from "../../contract/provider.js";
import { hashBySubtle, hasSubtle } from "../../platform/subtle.js";
import { untilAborted } from "../../stream/abort.js";
import { digestSource } from "../../stream/digest.js";
import { openBlob } from "../../stream/sources/blob.js";
import { toBytes } from "../../util/bytes.js";
import { encode } from "../../util/utf8.js";
import type { PendingBlob } from "./walker.js";

/** Enough to hide the wait for each small file, and few enough to bound the memory. */
const READERS = 8;

/** Not `WebCrypto`, whose fallback would bring every other SHA into a bundle that has this one. */
const SHA_256: HashProvider = {
  name: "SHA-256",
  get _oneCallLimit() {
    return oneCallLimit("SHA-256");
  },
  createHasher: () => sha256().create(),
  async toHash(data) {
    const bytes = toBytes(data);
    return hasSubtle() ? hashBySubtle("SHA-256", bytes) : sha256().hash(bytes);
  },
};

/** Writes the SHA-256 of each Blob over its placeholders in `text`. */
export async function digestBlobs(
  blobs: IterableIterator<PendingBlob>,
  text: Uint8Array,
  signal?: AbortSignal,
): Promise<void> {
  // Stops the readers that are left when one has failed, or the caller has aborted.
  const readers = new AbortController();

  async function work(): Promise<void> {
    for (const { blob, path, offsets } of blobs) {
      try {
        const hex = await digestSource(openBlob(blob), () => SHA_256, { signal: readers.signal });
        for (const offset of offsets) text.set(encode(hex), offset);
      } catch (cause) {
        throw new TypeError(`Cannot read the Blob at ${path}. ${Object(cause).message}`, { cause });
      }
    }
  }

  try {
    await untilAborted(Promise.all(Array.from({ length: READERS }, work)), signal);
  } finally {
    readers.abort();
  }
}
