import type { Chunk } from "../../util/bytes.js";
import type { Sink } from "../sink.js";

/** Every kind of raw input, behind one interface. */
export interface Source {
  /** The length in bytes, if it is known. */
  size?: number;
  /** All of the input, if it is in memory. */
  whole?: Chunk;
  /** Gives all of the input at once, if the source has a fast way to. */
  readAll?: () => Chunk | Promise<Chunk>;
  /** Writes every chunk. */
  pipeTo(sink: Sink): Promise<void>;
  /** Gives up the input early. It neither waits nor throws: the digest already has its error. */
  release(reason: unknown): void;
}

export function alreadyRead(): TypeError {
  return new TypeError(
    "The stream was already read, or is being read elsewhere. A digest has its stream to itself, so to hash a stream and also use it, use createDigestStream.",
  );
}

/** With the message and code of Node's own error for this. */
export function prematureClose(): Error {
  return Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}

/** The streams that digests have used. One whose digest failed stays "reading", and so is refused. */
const claims = /* @__PURE__ */ new WeakMap<object, "reading" | "finished">();

/** Claims a stream that can be read once. Call the result at its end, and say if it had data. */
export function claim(stream: object): (hadData: boolean) => void {
  const before = claims.get(stream);
  if (before === "reading") throw alreadyRead();
  claims.set(stream, "reading");
  return (hadData) => {
    // Some iterators rewind for each loop, so one that was finished is refused only if it is empty now.
    if (before === "finished" && !hadData) throw alreadyRead();
    if (hadData) claims.set(stream, "finished");
    else claims.delete(stream);
  };
}

/** Writes what `read` gives until it is done, and tells whether there was any chunk. */
export async function pump(
  read: () => Promise<{ done?: boolean; value?: unknown }>,
  sink: Sink,
): Promise<boolean> {
  let hadData = false;
  for (let next = await read(); !next.done; next = await read()) {
    hadData = true;
    await sink.write(next.value);
  }
  return hadData;
}

/** Runs a step of a release, whose outcome nobody waits for. */
export function quietly(step: () => unknown): void {
  (async () => step())().catch(() => {});
}
