// Takes a stream before `digest` returns, and refuses one that would give only a part of its bytes.

import { ignore } from "../util/check.js";
import type { Read, Source, WebStreamLike } from "./input.js";

/** An async iterable, which may be a Node stream. */
interface Iterable extends AsyncIterable<unknown> {
  readable?: boolean;
  readableDidRead?: boolean;
  readableFlowing?: boolean | null;
  errored?: Error | null;
  listenerCount(event: string): number;
  on?(event: string, listener: () => void): unknown;
  destroy?(): unknown;
}

/** True for a source that we read to its end. False for one that we are reading, or gave up. */
let taken: WeakMap<object, boolean> | undefined;

function refuse(): never {
  throw new TypeError("The stream was already read, or is being read elsewhere");
}

/** Claims a source that can be read once. `wasShared` gets our count of chunks at the end. */
function claim(
  source: object,
  read: () => Promise<Read>,
  wasShared?: (chunks: number) => boolean,
): Source["next"] {
  taken ??= new WeakMap();
  const finished = taken.get(source);
  if (finished === false) refuse();
  taken.set(source, false);
  let chunks = 0;
  return async () => {
    const result = await read();
    if (!result.done) chunks++;
    // An iterator may start anew, so a finished one is refused only when it gives nothing.
    else if ((finished && !chunks) || wasShared?.(chunks)) refuse();
    else if (chunks) taken?.set(source, true);
    else taken?.delete(source);
    return result;
  };
}

/** The Fetch standard lets a Response take only a stream that nobody has read or cancelled. */
function isDisturbed(stream: WebStreamLike): boolean {
  try {
    new Response(stream as ReadableStream);
    return false;
  } catch (error) {
    return /disturbed|locked|used/i.test(String(error));
  }
}

function holdWebStream(stream: WebStreamLike): Source {
  if (stream.locked) refuse();
  let [closed, started] = [false, false];
  const next = claim(stream, async () => {
    // A live stream is disturbed too once a header is read. So only one that came closed is tested.
    const ended = !started && (await Promise.resolve().then(() => closed));
    started = true;
    const result = ended ? { done: true } : await reader.read();
    if (result.done) reader.releaseLock();
    return ended && isDisturbed(stream) ? refuse() : result;
  });
  const reader = stream.getReader();
  reader.closed?.then(() => (closed = true), ignore);
  return {
    next,
    release(reason) {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function holdNodeStream(stream: Iterable, iterator: AsyncIterator<unknown>): Source["next"] {
  // A stream that failed gives its own error. Leaving a `for await` loop aborts it.
  const over = !stream.readable && (stream.errored?.name ?? "AbortError") === "AbortError";
  const draining = over || stream.readableFlowing || stream.listenerCount("data") > 0;
  if ((stream.readableDidRead ?? over) && draining) refuse();
  let emitted = 0;
  const next = claim(
    stream,
    () => iterator.next(),
    (chunks) => emitted > chunks,
  );
  // This listener stops the flow and takes nothing. From now on a pipe gets what we read.
  stream.on?.("readable", ignore);
  stream.on?.("data", () => emitted++);
  return next;
}

function holdIterator(iterator: AsyncIterator<unknown>): Source["next"] {
  const next = claim(iterator, () => iterator.next());
  // An iterator takes hold of its own source on the first read, as in a `for await` loop.
  const early = [next()];
  early[0].catch(ignore);
  return () => early.pop() ?? next();
}

function holdIterable(iterable: Iterable): Source {
  const iterator = iterable[Symbol.asyncIterator]();
  // A Node stream that fails before its first read, or after release, would crash the process.
  if (iterable.destroy) iterable.on?.("error", ignore);
  return {
    next:
      iterable.readableFlowing === undefined
        ? holdIterator(iterator)
        : holdNodeStream(iterable, iterator),
    release() {
      // return() queues behind a read that may never finish; destroy() does not.
      (async () => iterable.destroy?.())().catch(ignore);
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

/** The source of a stream or an async iterable, or undefined for any other input. */
export function hold(input: unknown): Source | undefined {
  // By shape, so that objects of other realms and polyfills work too.
  const shape = Object(input);
  if (typeof shape.getReader === "function") return holdWebStream(shape);
  return shape[Symbol.asyncIterator] && holdIterable(shape);
}
