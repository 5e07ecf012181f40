import { toBytes } from "../util/bytes.js";
import { ignore } from "../util/check.js";
import { hold } from "./hold.js";
import type { Source } from "./input.js";
import { openSource } from "./source.js";

/** A Blob of any host. jsdom's and React Native's have no `stream`, and may have no `arrayBuffer`. */
export type AnyBlob = Pick<Blob, "size"> & Partial<Blob>;

const SLICE = 0x10_0000;

export function isBlob(input: unknown): input is AnyBlob {
  const { size, type, stream, arrayBuffer, slice } = Object(input);
  const methods = [stream, arrayBuffer, typeof type === "string" && slice];
  return typeof size === "number" && methods.some((method) => typeof method === "function");
}

function readByFileReader(blob: AnyBlob): Promise<ArrayBuffer> {
  if (typeof FileReader !== "function") {
    throw new TypeError("This Blob has no stream() or arrayBuffer(), and there is no FileReader");
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob as Blob);
  });
}

/** All `size` bytes of a Blob at once. */
export async function readBlob(blob: AnyBlob, size: number): Promise<Uint8Array> {
  const bytes = toBytes(await (blob.arrayBuffer?.() ?? readByFileReader(blob)));
  if (bytes.length !== size) throw new TypeError("The Blob did not give all its bytes");
  return bytes;
}

function bySlices(blob: AnyBlob): Source {
  let at = 0;
  return {
    async next() {
      if (at >= blob.size) return { done: true };
      const end = blob.slice ? Math.min(at + SLICE, blob.size) : blob.size;
      const value = await readBlob(blob.slice?.(at, end) ?? blob, end - at);
      at = end;
      return { value };
    },
    release: ignore,
  };
}

export function openBlob(blob: AnyBlob): Source {
  let stream: unknown;
  try {
    stream = blob.stream?.();
  } catch (error) {
    // Polyfills have a stream() that needs a ReadableStream, which their host may lack.
    if (!blob.slice && !blob.arrayBuffer) throw error;
  }
  return openSource(hold(stream)) ?? bySlices(blob);
}
