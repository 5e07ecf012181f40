import type { CopyableHasher } from "./types.js";

/** A digest in progress that is all in one immutable value, which `next` takes further. */
export function runningHasher<T>(
  start: T,
  next: (value: T, bytes: Uint8Array) => T,
  finish: (value: T) => string,
): CopyableHasher {
  let value = start;
  return {
    update(bytes) {
      value = next(value, bytes);
    },
    digest: () => finish(value),
    copy: () => runningHasher(value, next, finish),
  };
}
