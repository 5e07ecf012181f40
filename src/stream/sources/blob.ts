import type { Sink } from "../sink.js";
import { openIterable } from "./iterable.js";
import type { Source } from "./source.js";
import { openWebStream } from "./web-stream.js";

/** A Blob of any host. jsdom's and React Native's have no `stream`, and may have no `arrayBuffer`. */
export type AnyBlob = Pick<Blob, "size"> & Partial<Blob>;

/** WebKit's `stream()` ignores backpressure, so a browser streams this many bytes at a time. */
const STREAMED_PART = 0x80_0000;
/** A Blob without `stream()` is read this many bytes at a time. */
const BUFFERED_PART = 0x10_0000;

export function isBlob(input: unknown): input is AnyBlob {
  const { size, type, stream, arrayBuffer, slice } = Object(input);
  const methods = [stream, arrayBuffer, typeof type === "string" && slice];
  return typeof size === "number" && methods.some((method) => typeof method === "function");
}

/** Engines say little more than "network error". The name is kept, as callers test for it. */
function unreadable(problem: string, cause?: unknown): Error {
  const message = `The Blob ${problem}. If it is a file, it changed or was removed after it was opened.`;
  const error = new TypeError(message, { cause });
  const { name = error.name } = Object(cause);
  return Object.assign(error, { name });
}

function readByFileReader(blob: AnyBlob): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob as Blob);
  });
}

function openStreamOf(blob: AnyBlob): Source | undefined {
  try {
    const stream = blob.stream?.();
    // The Blobs of node-fetch 2 and its kin give a Node stream.
    return stream && (openWebStream(stream) ?? openIterable(stream));
  } catch (error) {
    // Polyfills have a stream() that needs a ReadableStream, which their host may lack.
    if (!blob.slice && !blob.arrayBuffer) throw error;
    return undefined;
  }
}

export function openBlob(blob: AnyBlob): Source {
  const { size } = blob;
  const inBrowser = typeof FileReader === "function";
  let stream: Source | undefined;

  async function readPart(part: AnyBlob, sink: Sink): Promise<void> {
    stream = openStreamOf(part);
    if (stream) return stream.pipeTo(sink);
    for (const slice of partsOf(part, BUFFERED_PART)) {
      await sink.write(await (slice.arrayBuffer?.() ?? readByFileReader(slice)));
    }
  }

  async function readAll(): Promise<Uint8Array> {
    const buffer = await Promise.resolve((blob as Blob).arrayBuffer()).catch((error) => {
      throw unreadable("could not be read", error);
    });
    if (buffer.byteLength < size) throw unreadable("did not give all its bytes");
    return new Uint8Array(buffer);
  }

  return {
    size,
    readAll: inBrowser && blob.arrayBuffer ? readAll : undefined,
    async pipeTo(sink) {
      if (!blob.stream && !blob.arrayBuffer && !inBrowser) {
        throw new TypeError(
          "This Blob has no stream() or arrayBuffer(), and there is no FileReader",
        );
      }
      try {
        // Node's `openAsBlob` wraps its size at 4 GiB, so there slices would lose the rest.
        const partSize = inBrowser && blob.stream ? STREAMED_PART : Infinity;
        for (const part of partsOf(blob, partSize)) await readPart(part, sink);
      } catch (error) {
        throw sink.failed ? error : unreadable("could not be read", error);
      }
      if (sink.length < size) throw unreadable("did not give all its bytes");
    },
    release: (reason) => stream?.release(reason),
  };
}

/** A short Blob is not sliced: a file that is gone can have the size 0, and fail only when read. */
function* partsOf(blob: AnyBlob, partSize: number): Generator<AnyBlob> {
  const { size } = blob;
  if (size <= partSize || !blob.slice) yield blob;
  else
    for (let at = 0; at < size; at += partSize) yield blob.slice(at, Math.min(at + partSize, size));
}
