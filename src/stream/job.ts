import { checkDigest, isIncremental, toHexDigest, truncate } from "../contract/invoke.js";
import { Pieces } from "./pieces.js";
import { type Task, throwIfAborted } from "./task.js";

/** One digest of input that comes in chunks. */
export interface Job {
  /** Takes a string or bytes. Wait for each before the next. */
  write(chunk: unknown): Promise<void>;
  end(): Promise<string>;
}

interface Sink {
  update(bytes: Uint8Array): void;
  digest(): string | Promise<string>;
}

/** Collects the input for a provider that can only hash all of it at once. */
function collect({ provider, maxBuffer }: Task, size: number): Sink {
  let buffer = new Uint8Array(0);
  let length = 0;
  const reserve = (needed: number): void => {
    if (needed > maxBuffer) {
      throw new RangeError(
        `Input exceeds maxBuffer (${maxBuffer} bytes): provider '${provider.name}' has no createHasher`,
      );
    }
    if (needed <= buffer.length) return;
    const old = buffer;
    buffer = new Uint8Array(Math.min(Math.max(needed, 2 * old.length), maxBuffer));
    buffer.set(old);
  };
  reserve(size);
  return {
    update(bytes) {
      reserve(length + bytes.length);
      buffer.set(bytes, length);
      length += bytes.length;
    },
    digest: () => provider.toHash(length < buffer.length ? buffer.slice(0, length) : buffer),
  };
}

/** `size` is the input's length in bytes, if that is known. */
export async function startJob(task: Task, size?: number): Promise<Job> {
  const { provider, onProgress } = task;
  const sink =
    (isIncremental(provider) && (await provider.createHasher?.())) || collect(task, size ?? 0);
  const pieces = new Pieces(task, (bytes, done) => {
    sink.update(bytes);
    onProgress?.(done, size);
  });
  return {
    write: (chunk) => pieces.write(chunk),
    async end() {
      throwIfAborted(task);
      pieces.flush();
      if (pieces.done === 0) onProgress?.(0, size);
      return toHexDigest(truncate(checkDigest(provider, await sink.digest()), task.maxLength));
    },
  };
}
