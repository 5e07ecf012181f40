import { ignore } from "../../util/check.js";
import type { WebStreamLike } from "../input.js";
import { alreadyRead, claim, pump, quietly, type Source } from "./source.js";

function isValidBody(getStream: () => unknown): boolean {
  try {
    new Response(getStream() as ReadableStream);
    return true;
  } catch {
    return false;
  }
}

/**
 * The Fetch standard lets a Response take only a stream that nobody has read or cancelled. The
 * second test rules out hosts whose Response takes no stream at all.
 */
function isDisturbed(stream: object): boolean {
  return !isValidBody(() => stream) && isValidBody(() => new ReadableStream());
}

export function openWebStream(input: object): Source | undefined {
  const stream = input as WebStreamLike & { locked?: boolean };
  if (typeof stream.getReader !== "function") return undefined;
  if (stream.locked) throw alreadyRead();
  const finish = claim(stream);
  const reader = stream.getReader();
  return {
    async pipeTo(sink) {
      let closed = false;
      reader.closed?.then(() => (closed = true), ignore);
      await Promise.resolve();
      // Reading a header also marks a stream as disturbed, and its rest may be hashed. So a stream
      // counts as used up only if it is disturbed and was closed before we came.
      // Either way it stays locked, so that a later reader fails and does not take it for empty.
      if (!closed) return finish(await pump(() => reader.read(), sink));
      reader.releaseLock();
      if (isDisturbed(stream)) throw alreadyRead();
      stream.getReader();
    },
    release(reason) {
      quietly(() => reader.cancel(reason));
      quietly(() => reader.releaseLock());
    },
  };
}
