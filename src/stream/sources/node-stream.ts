// From the call on, a Node-style stream is the digest's alone, as a web stream is its reader's.

import { familyOf, type NodeStream, shadow } from "./node-families.js";
import { alreadyRead, claim, prematureClose, quietly, type Source } from "./source.js";

const ENCODED = "The stream has an encoding, so its text may not be its bytes. Open it with none.";

function refuse(): never {
  throw alreadyRead();
}

export function openNodeStream(input: object): Source | undefined {
  const [stream, family] = [input as NodeStream, familyOf(input)];
  if (!family) return undefined;
  const { gaveData, flowing, ended, destroyed, error } = family;
  const hasListener = stream.listenerCount("data") + stream.listenerCount("readable") > 0;
  const isUsed = gaveData && (ended || destroyed || flowing);
  // Leaving a `for await` loop early aborts the stream. That is a use, and no failure of its own.
  const hasFailed = error && error.name !== "AbortError";
  if (!hasFailed && (hasListener || family.isTaken || isUsed)) refuse();
  claim(stream);

  /** "ended" is after 'end', when the stream may still fail as it closes. */
  let phase = ended ? "over" : "open";
  let failure: { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const nextEvent = () => new Promise<void>((resolve) => (wake = resolve));
  const fail = (reason: unknown): void => {
    failure ??= { error: reason };
    wake?.();
  };
  const destroy = (reason: unknown, given?: unknown): void => {
    fail(reason);
    family.beforeDestroy?.();
    quietly(() => stream.destroy?.(given));
  };
  /** Meets another reader. One that need not throw fails by the stream's 'error', as the digest does. */
  const intrude = (mustThrow?: boolean): null => {
    if (!failure && (mustThrow || phase !== "open")) refuse();
    if (!failure) destroy(alreadyRead(), alreadyRead());
    return null;
  };

  if (error || (destroyed && !ended)) fail(error || prematureClose());
  if (flowing) stream.pause();
  const onClose = (): void => {
    if (phase === "open") fail(prematureClose());
    phase = "over";
    wake?.();
  };
  // First in line, before another listener can destroy the stream at its end.
  stream.prependListener("end", () => {
    if (family.isCutShort?.()) fail(prematureClose());
    phase = stream.destroyed ? "over" : "ended";
    wake?.();
  });
  stream.on("close", onClose);
  stream.on("error", (reason) => phase === "over" || fail(reason));
  stream.on("readable", () => wake?.());
  family.watch?.(fail);

  const read = stream.read.bind(stream);
  shadow(stream, "read", (size) => {
    // A stream calls its own read(0), which takes nothing. After a failure, that could feign an end.
    if (size !== 0 || failure) return intrude(family.loopsByRead);
    // Once we have used it up, the caller is a reader such as undici, which would take it for empty.
    if (phase !== "open" && stream.destroyed && !ended) stream.emit("error", alreadyRead());
    return read(0);
  });
  // It would throw the data away.
  shadow(stream, "resume", () => stream);
  for (const name of [Symbol.asyncIterator, "iterator", "pipe"]) shadow(stream, name, refuse);
  stream.on("newListener", (event) => {
    // An iterator that was made earlier, as by fetch, listens for 'readable' once it is read.
    if (event === "data" || event === "readable") intrude(event === "readable");
  });

  return {
    async pipeTo(sink) {
      // A reader that starts in the same tick must be refused, and not find the stream empty.
      await undefined;
      while (phase === "open" && !failure) {
        if (family.hasEncoding()) throw new TypeError(ENCODED);
        const [event, chunk] = [nextEvent(), read()];
        await (chunk === null ? event : sink.write(chunk));
      }
      // Its owner may have removed every listener at the end.
      const hearsClose = stream.listeners("close").includes(onClose);
      while (phase === "ended" && hearsClose && family.isClosing?.()) await nextEvent();
      if (failure) throw failure.error;
    },
    release: (reason) => destroy(reason),
  };
}
