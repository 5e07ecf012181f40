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
  const hasReader =
    family.isTaken || stream.listenerCount("data") + stream.listenerCount("readable");
  // Leaving a `for await` loop early aborts the stream. That is a use, and no failure of its own.
  const hasFailed = error && error.name !== "AbortError";
  if (!hasFailed && (hasReader || (gaveData && (ended || destroyed || flowing)))) refuse();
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
  /** A throw would crash the callback of a reader that is merely late, so both fail by events. */
  const intrude = (mustThrow?: boolean): null => {
    if (!failure && (mustThrow || phase !== "open")) refuse();
    if (!failure) destroy(alreadyRead(), alreadyRead());
    return null;
  };

  if (error || (destroyed && !ended)) fail(error || prematureClose());
  if (flowing) stream.pause();
  const listeners = {
    end() {
      if (family.isCutShort?.()) fail(prematureClose());
      phase = stream.destroyed ? "over" : "ended";
      wake?.();
    },
    close() {
      if (phase === "open") fail(prematureClose());
      phase = "over";
      wake?.();
    },
    readable: () => wake?.(),
    error: (reason: unknown) => phase === "over" || fail(reason),
    removeListener(_: unknown, listener: unknown) {
      const isOurs = Object.values(listeners).some((one) => one === listener);
      if (isOurs && phase === "open")
        fail(new TypeError("Other code removed the digest's listener"));
    },
  };
  // First in line, before another listener can destroy the stream at its end.
  const { end, ...others } = listeners;
  stream.prependListener("end", end);
  for (const [event, listener] of Object.entries(others)) stream.on(event, listener);
  family.watch?.(fail);

  const read = stream.read.bind(stream);
  // A stream calls its own read(0), which takes nothing. resume() would throw the data away.
  shadow(stream, "read", (size) => (size === 0 ? read(0) : intrude(family.loopsByRead)));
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
      const hearsClose = () => stream.listeners("close").includes(listeners.close);
      while (phase === "ended" && family.isClosing?.() && hearsClose()) await nextEvent();
      if (failure) throw failure.error;
    },
    release: (reason) => destroy(reason),
  };
}
