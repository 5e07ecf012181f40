import type { Bytes } from "../util/bytes.js";
import { ignore } from "../util/check.js";
import type { Relay } from "./relay.js";

/** A pair of web streams that hashes what passes through it. */
export interface DigestStream<T extends string | Bytes = Uint8Array> {
  /** The chunks that were written, unchanged. Writing waits until they are read. */
  readable: ReadableStream<T>;
  writable: WritableStream<T>;
  /** Resolves when `writable` is closed. Rejects if either side fails or is cancelled. */
  digest: Promise<string>;
}

/** The streams are made at once, and hand every call to a relay, which a page may have to fetch. */
export function passThrough<T extends string | Bytes>(relay: Promise<Relay>): DigestStream<T> {
  const call = (name: Exclude<keyof Relay, "digest">) => async (argument?: unknown) =>
    (await relay)[name](argument as never);
  const digest = relay.then((opened) => opened.digest);
  // A rejection that nobody awaits must not count as unhandled.
  digest.catch(ignore);
  return {
    readable: new ReadableStream({
      start: call("setOutput"),
      pull: call("pull"),
      cancel: call("stop"),
    }),
    writable: new WritableStream({
      start: call("setInput"),
      write: call("write"),
      close: call("close"),
      abort: call("stop"),
    }),
    digest,
  };
}
