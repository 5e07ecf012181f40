import { claim, pump, quietly, type Source } from "./source.js";

export function openIterable(input: object): Source | undefined {
  // Where the engine lacks the symbol, Babel's async generators have this string in its place.
  const open = Reflect.get(input, Symbol.asyncIterator) ?? Reflect.get(input, "@@asyncIterator");
  if (typeof open !== "function") return undefined;
  const iterator: AsyncIterator<unknown> = open.call(input);
  const finish = claim(iterator);
  let started = false;
  return {
    async pipeTo(sink) {
      started = true;
      finish(await pump(() => iterator.next(), sink));
    },
    release() {
      // return() skips the `finally` of a generator that has not started, so start it first.
      if (!started) quietly(() => iterator.next());
      // return() queues behind a read that may never finish; destroy() does not.
      quietly(() => Reflect.get(input, "destroy")?.call(input));
      quietly(() => iterator.return?.());
    },
  };
}
