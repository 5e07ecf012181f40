// Reads a stream that is held, and refuses one that would give only a part of its bytes.

import { ignore } from "../util/check.js";
import type { Held } from "./hold.js";
import type { Read, Reader, Source } from "./input.js";

interface NodeStream {
  readable?: boolean;
  readableDidRead?: boolean;
  errored?: Error | null;
  listenerCount(event: string): number;
  removeListener(event: string, listener: () => void): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** True for a source that we read to its end. False for one that we are reading, or gave up. */
const taken = /* @__PURE__ */ new WeakMap<object, boolean>();

function refuse(): never {
  throw new TypeError("The stream was already read, or is being read elsewhere");
}

/** Claims a source that can be read once. `wasShared` gets our count of chunks at the end. */
function claim(
  source: object,
  read: () => Promise<Read>,
  wasShared?: (chunks: number) => boolean,
): Source["next"] {
  const finished = taken.get(source);
  if (finished === false) refuse();
  taken.set(source, false);
  let chunks = 0;
  return async () => {
    const result = await read();
    if (!result.done) chunks++;
    // An iterator may start anew, so a finished one is refused only when it gives nothing.
    else if ((finished && chunks === 0) || wasShared?.(chunks)) refuse();
    else if (chunks > 0) taken.set(source, true);
    else taken.delete(source);
    return result;
  };
}

/** The Fetch standard lets a Response take only a stream that nobody has read or cancelled. */
function isDisturbed(stream: object): boolean {
  try {
    new Response(stream as ReadableStream);
    return false;
  } catch (error) {
    // Anything else is a host with no Response, or no body streams.
    return /disturbed|locked|used/i.test(String(error));
  }
}

function fromWebStream(stream: object, reader: Reader): Source {
  // A stream that we gave up is cancelled, and the lock that was just taken on it is no use.
  if (taken.get(stream) === false) reader.releaseLock();
  let [closed, started] = [false, false];
  reader.closed?.then(() => (closed = true), ignore);
  const next = claim(stream, async () => {
    // A live stream is disturbed too once a header is read. So only one that came closed is tested.
    const ended = !started && (await Promise.resolve().then(() => closed));
    started = true;
    const result = ended ? { done: true } : await reader.read();
    if (result.done) reader.releaseLock();
    return ended && isDisturbed(stream) ? refuse() : result;
  });
  return {
    next,
    release(reason) {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function readNodeStream(
  stream: NodeStream,
  iterator: AsyncIterator<unknown>,
  held: Held,
): Source["next"] {
  // A stream that failed gives its own error. Leaving a `for await` loop aborts it.
  const over = !stream.readable && (stream.errored?.name ?? "AbortError") === "AbortError";
  // One of the listeners is ours.
  const draining = over || held.flowing || stream.listenerCount("data") > 1;
  if ((stream.readableDidRead ?? over) && draining) refuse();
  return claim(
    stream,
    () => iterator.next(),
    (chunks) => (held.emitted as number) > chunks,
  );
}

function readIterator(iterator: AsyncIterator<unknown>, first?: Promise<Read>): Source["next"] {
  const early = [first];
  return claim(iterator, () => early.pop() ?? iterator.next());
}

/** The source of a stream or an async iterable, or undefined for any other input. */
export function openSource(held: Held): Source | undefined {
  const { input, reader, iterator, first, flowing } = held;
  if (reader) return fromWebStream(input as object, reader);
  if (!iterator) return typeof Object(input).getReader === "function" ? refuse() : undefined;
  const stream = input as NodeStream;
  const release = (): void => {
    // return() queues behind a read that may never finish; destroy() does not.
    (async () => stream.destroy?.())().catch(ignore);
    (async () => iterator.return?.())().catch(ignore);
  };
  if (flowing === undefined) return { next: readIterator(iterator, first), release };
  try {
    return { next: readNodeStream(stream, iterator, held), release };
  } catch (error) {
    // It belongs to another reader, for whom it must flow again.
    for (const event of ["data", "readable"])
      stream.removeListener(event, held.listener as () => void);
    if (flowing) stream.resume();
    throw error;
  }
}
