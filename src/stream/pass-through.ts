import type { Bytes } from "../util/bytes.js";
import { ignore } from "../util/check.js";
import type { Job } from "./job.js";
import { type Task, untilAborted } from "./task.js";

/** A pair of web streams that hashes what passes through it. */
export interface DigestStream<T extends string | Bytes = Uint8Array> {
  /** The chunks that were written, unchanged. Writing waits until they are read. */
  readable: ReadableStream<T>;
  writable: WritableStream<T>;
  /** Resolves when `writable` is closed. Rejects if either side fails or is cancelled. */
  digest: Promise<string>;
}

/** Not a TransformStream, because most runtimes do not tell its transformer of a cancel. */
export function passThrough<T extends string | Bytes>(
  job: Promise<Job>,
  task: Task,
): DigestStream<T> {
  let finish: (digest: string) => void;
  let stop = ignore as (reason: unknown) => void;
  let resume = ignore;
  let output: ReadableStreamDefaultController<T>;
  let input: WritableStreamDefaultController;
  const outcome = new Promise<string>((resolve, reject) => {
    [finish, stop] = [resolve, reject];
  });
  const digest = untilAborted(outcome, task);
  // These handlers also keep a rejection that nobody awaits from counting as unhandled.
  job.catch(stop);
  digest.catch((reason) => {
    output.error(reason);
    input.error(reason);
    resume();
  });
  /** A step that fails ends the digest, and then rejects with it. */
  const step = (work: (started: Job) => Promise<void>): Promise<unknown> =>
    job.then(work).catch((reason) => {
      stop(reason);
      return digest;
    });
  const readable = new ReadableStream<T>({
    start(controller) {
      output = controller;
    },
    pull: () => resume(),
    cancel: stop,
  });
  const writable = new WritableStream<T>({
    start(controller) {
      input = controller;
      // `abort` below is called only after a write that waits for the reader.
      const { signal } = controller;
      signal?.addEventListener("abort", () => stop(signal.reason));
    },
    write: (chunk) =>
      step(async (started) => {
        await started.write(chunk);
        output.enqueue(chunk);
        if ((output.desiredSize as number) < 0) await new Promise<void>((wake) => (resume = wake));
      }),
    close: () =>
      step(async (started) => {
        finish(await started.end());
        output.close();
      }),
    abort: stop,
  } as UnderlyingSink<T>);
  return { readable, writable, digest };
}
