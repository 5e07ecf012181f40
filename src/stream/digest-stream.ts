import type { HashProvider } from "../contract/provider.js";
import type { Bytes } from "../util/bytes.js";
import { ignore } from "../util/check.js";
import { digestSource } from "./digest.js";
import type { StreamOptions } from "./options.js";
import type { Sink } from "./sink.js";
import { prematureClose } from "./sources/source.js";

/** A pair of web streams that hashes what passes through it. */
export interface DigestStream<T extends string | Bytes = Uint8Array> {
  /** The chunks that were written, unchanged. Writing waits until they are read. */
  readable: ReadableStream<T>;
  writable: WritableStream<T>;
  /** Resolves when `writable` is closed. Rejects if either side fails or is cancelled. */
  digest: Promise<string>;
}

/**
 * For the compiler only. Node's `pipeline` takes a pair of web streams as a stage, but its types
 * allow only a Node stream or a function. `this: never` keeps anyone from calling the pair.
 */
export type PipelineStage<T> = (this: never, source: AsyncIterable<unknown>) => AsyncIterable<T>;

/** Not a TransformStream, because most runtimes do not tell its transformer of a cancel. */
export function createDigestStream<T extends string | Bytes>(
  findProvider: () => HashProvider,
  options?: StreamOptions,
): DigestStream<T> {
  let output: ReadableStreamDefaultController<T>;
  let input: WritableStreamDefaultController;
  let sink: Sink;
  let end: () => void = ignore;
  let fail: (reason: unknown) => void = ignore;
  /** Lets a write return that waits for the reader. */
  let resume: () => void = ignore;

  const readable = new ReadableStream<T>({
    start(controller) {
      output = controller;
    },
    pull: () => resume(),
    cancel: (reason) => fail(reason),
  });

  const writable = new WritableStream<T>({
    start(controller) {
      input = controller;
      // A stream calls `abort` only after a write that waits for the reader. Its signal is at once.
      const { signal } = controller;
      signal?.addEventListener("abort", () => fail(signal.reason));
    },
    async write(chunk) {
      try {
        await sink.write(chunk);
        output.enqueue(chunk);
        if ((output.desiredSize as number) < 0) await new Promise<void>((done) => (resume = done));
      } catch (reason) {
        fail(reason);
        await digest;
      }
    },
    async close() {
      end();
      await digest;
      output.close();
    },
    abort: (reason) => fail(reason),
  });

  // As a source, the pair hands its sink to the writable side.
  const digest = digestSource(
    {
      pipeTo: (given) =>
        new Promise((resolve, reject) => {
          [sink, end] = [given, resolve];
          // When a later stage fails, Node's pipeline cancels with no reason.
          fail = (reason) => reject(reason ?? prematureClose());
        }),
      release(reason) {
        output.error(reason);
        input.error(reason);
        resume();
      },
    },
    findProvider,
    options,
  );
  // A rejection that nobody awaits must not count as unhandled.
  digest.catch(ignore);
  return { readable, writable, digest };
}
