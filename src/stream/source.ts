import { type Bytes, type Chunk, toChunk } from "../util/bytes.js";

/** What `digest` needs of a web ReadableStream. */
export interface WebStreamLike {
  getReader(): {
    read(): Promise<{ done: boolean; value?: string | Bytes }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** What `digest` needs of a Blob or File. */
export interface BlobLike {
  readonly size: number;
  stream(): WebStreamLike;
}

/** Raw input. Node streams count as async iterables. */
export type DigestInput = string | Bytes | BlobLike | WebStreamLike | AsyncIterable<string | Bytes>;

/** Every kind of input behind one interface. */
export interface Source {
  /** All of the input, if it is in memory. */
  whole?: Chunk;
  /** Its length in bytes, if known. */
  size?: number;
  next(): Promise<{ done?: boolean; value?: unknown }>;
  /** Gives up the input early. Neither waits nor throws: the job already has its error. */
  release?(reason: unknown): void;
}

interface NodeStreamLike {
  on?(event: "error", listener: () => void): unknown;
  destroy?(): unknown;
}

const ignore = (): void => {};

export function fromMemory(whole: Chunk): Source {
  let reads = 0;
  return {
    whole,
    size: typeof whole === "string" ? undefined : whole.length,
    next: async () => ({ done: reads++ > 0, value: whole }),
  };
}

function fromWebStream(stream: WebStreamLike, size?: number): Source {
  const reader = stream.getReader();
  return {
    size,
    async next() {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result;
    },
    release(reason) {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function fromIterable(iterable: AsyncIterable<unknown> & NodeStreamLike): Source {
  const iterator = iterable[Symbol.asyncIterator]();
  // A Node stream that fails before its first read, or after release, would crash the process.
  if (iterable.destroy) iterable.on?.("error", ignore);
  return {
    next: () => iterator.next(),
    release() {
      // return() queues behind a read that may never finish; destroy() does not.
      (async () => iterable.destroy?.())().catch(ignore);
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export function openSource(input: DigestInput): Source {
  // By shape, so that objects of other realms and polyfills work too.
  const shape = Object(input);
  if (typeof shape.getReader === "function") return fromWebStream(shape);
  if (shape[Symbol.asyncIterator]) return fromIterable(shape);
  if (typeof shape.stream === "function" && typeof shape.size === "number") {
    return fromWebStream(shape.stream(), shape.size);
  }
  return fromMemory(toChunk(input, "input", "a string, a Blob, a stream or a BufferSource"));
}
