import { nativeName } from "../../util/host.js";
import type { Sink } from "../sink.js";
import { openIterable } from "./iterable.js";
import type { Source } from "./source.js";
import { openWebStream } from "./web-stream.js";

/** A Blob of any host. jsdom's and React Native's have no `stream`, and may have no `arrayBuffer`. */
export type AnyBlob = Pick<Blob, "size"> & Partial<Blob>;

/** A Blob that is not streamed is read this many bytes at a time. */
const SLICE_SIZE = 0x20_0000;

export function canReadAsBlob(input: unknown): input is AnyBlob {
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

const inBrowser = (): boolean => typeof FileReader === "function";

/**
 * In WebKit and Firefox, `stream()` ignores backpressure, and used buffers are collected only once
 * a gigabyte has piled up. So there we read the engine's own Blobs by slices, and free each slice.
 * Chromium is the reverse: its stream is faster, and freeing makes it leak.
 */
function needsFreedSlices({ stream, slice, arrayBuffer }: AnyBlob): boolean {
  if (!inBrowser()) return false;
  // Only those two engines record a line in an Error. A user agent string could be a disguise.
  const error = new Error();
  if (!("line" in error || "lineNumber" in error)) return false;
  // Only native Blobs: a polyfill may hand out its own storage, and freeing that would empty it.
  const methods = Object.entries({ stream, slice, arrayBuffer });
  return methods.every(([name, method]) => nativeName(method) === name);
}

async function writeSlices(blob: AnyBlob, sink: Sink, free: boolean): Promise<void> {
  for (const slice of slicesOf(blob)) {
    const buffer = await (slice.arrayBuffer?.() ?? readByFileReader(slice));
    await sink.write(buffer);
    if (free) Object(buffer).transfer?.(0);
  }
}

/** A short Blob is not sliced: a file that is gone can have the size 0, and fail only when read. */
function* slicesOf(blob: AnyBlob): Generator<AnyBlob> {
  const { size } = blob;
  if (size <= SLICE_SIZE || !blob.slice) yield blob;
  else
    for (let at = 0; at < size; at += SLICE_SIZE)
      yield blob.slice(at, Math.min(at + SLICE_SIZE, size));
}

export function openBlob(blob: AnyBlob): Source {
  const { size } = blob;
  let stream: Source | undefined;

  async function readAll(): Promise<Uint8Array> {
    const buffer = await Promise.resolve((blob as Blob).arrayBuffer()).catch((error) => {
      throw unreadable("could not be read", error);
    });
    if (buffer.byteLength < size) throw unreadable("did not give all its bytes");
    return new Uint8Array(buffer);
  }

  return {
    size,
    // Not on Node, where `openAsBlob` gives the size modulo 4 GiB: a "short" Blob may be huge.
    readAll: inBrowser() && blob.arrayBuffer ? readAll : undefined,
    async pipeTo(sink) {
      if (!blob.stream && !blob.arrayBuffer && !inBrowser()) {
        throw new TypeError(
          "This Blob has no stream() or arrayBuffer(), and there is no FileReader",
        );
      }
      try {
        const free = needsFreedSlices(blob);
        stream = free ? undefined : openStreamOf(blob);
        await (stream ? stream.pipeTo(sink) : writeSlices(blob, sink, free));
      } catch (error) {
        throw sink.failed ? error : unreadable("could not be read", error);
      }
      if (sink.length < size) throw unreadable("did not give all its bytes");
    },
    release: (reason) => stream?.release(reason),
  };
}
