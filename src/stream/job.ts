import { bulk } from "#platform/bulk";
import { checkDigest, isIncremental } from "../contract/invoke.js";
import { present } from "../contract/output.js";
import type { HashProvider, StandardName } from "../contract/provider.js";
import { toChunk } from "../util/bytes.js";
import { Pieces } from "./pieces.js";
import { type Task, throwIfAborted } from "./task.js";

/** One digest of input that comes in chunks. */
export interface Job {
  /** Takes a string or bytes. Wait for each before the next. */
  write(chunk: unknown): Promise<void>;
  end(): Promise<string>;
}

/** Up to this many bytes, loading and compiling WebAssembly would take longer than the hash. */
const SHORT = 0x4_0000;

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

/** The algorithm for which the platform may have faster ways than the provider's `createHasher`. */
export function standardOf(provider: HashProvider): StandardName | undefined {
  return bulk && isIncremental(provider) ? provider.sameDigestsAs : undefined;
}

async function openSink(task: Task, size: number): Promise<Sink> {
  const { provider } = task;
  const standard = size > SHORT && standardOf(provider);
  return (
    (standard && (await bulk?.create(standard))) ||
    (isIncremental(provider) && (await provider.createHasher?.())) ||
    collect(task, size)
  );
}

/** `size` is the input's length in bytes, if that is known. */
export async function startJob(task: Task, size?: number): Promise<Job> {
  const { provider, onProgress } = task;
  // The start of a stream is held back, as a short one is not worth loading code for.
  const start: Uint8Array[] = [];
  let sink =
    size === undefined && standardOf(provider) ? undefined : await openSink(task, size ?? 0);
  const pieces = new Pieces(task, (bytes, done) => {
    if (sink) sink.update(bytes);
    else start.push(new Uint8Array(bytes));
    onProgress?.(done, size);
  });
  const catchUp = (opened: Sink): Sink => {
    for (const bytes of start.splice(0)) opened.update(bytes);
    return opened;
  };
  return {
    async write(value) {
      const chunk = toChunk(value, "Each chunk");
      const known = pieces.done + chunk.length;
      if (!sink && known > SHORT) sink = catchUp(await openSink(task, known));
      await pieces.write(chunk);
    },
    async end() {
      throwIfAborted(task);
      pieces.flush();
      if (pieces.done === 0) onProgress?.(0, size);
      sink ??= catchUp(collect({ ...task, maxBuffer: Infinity }, pieces.done));
      return present(checkDigest(provider, await sink.digest()), provider, task.output) as string;
    },
  };
}
