import {
  checkDigest,
  type Digest,
  invoke,
  isIncremental,
  limitOf,
  toHexDigest,
  truncate,
} from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import type { HasheryDigestOptions } from "../core/options.js";
import { checkCount, checkFunction, fail } from "../util/check.js";
import { PIECE, pump, throwIfAborted } from "./pump.js";
import { type DigestInput, fromMemory, openSource, type Source } from "./source.js";

interface Sink {
  update(bytes: Uint8Array): void;
  digest(): string | Promise<string>;
}

/** Collects the input for a provider that can only hash all of it at once. */
function collect(provider: HashProvider, size: number, limit: number): Sink {
  let buffer = new Uint8Array(0);
  let length = 0;
  const reserve = (needed: number): void => {
    if (needed > limit) {
      throw new RangeError(
        `Input exceeds maxBuffer (${limit} bytes): provider '${provider.name}' has no createHasher`,
      );
    }
    if (needed <= buffer.length) return;
    const old = buffer;
    buffer = new Uint8Array(Math.min(Math.max(needed, 2 * old.length), limit));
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

async function run(
  source: Source,
  provider: HashProvider,
  { signal, onProgress, maxBuffer }: HasheryDigestOptions,
): Promise<Digest> {
  const limit = checkCount("maxBuffer", maxBuffer ?? 2 ** 28);
  const incremental = isIncremental(provider);
  const { whole } = source;
  let { size } = source;
  if (onProgress != null) {
    checkFunction("onProgress", onProgress);
    if (typeof whole === "string") size = await pump(fromMemory(whole), signal);
  }
  if (whole !== undefined && (whole.length <= PIECE || !incremental)) {
    const digest = await invoke(provider, whole);
    throwIfAborted(signal);
    onProgress?.(size ?? 0, size);
    return digest;
  }
  const sink =
    (incremental && (await provider.createHasher?.())) || collect(provider, size ?? 0, limit);
  const total = await pump(source, signal, (bytes, done) => {
    sink.update(bytes);
    onProgress?.(done, size);
  });
  if (total === 0) onProgress?.(0, size);
  return checkDigest(provider, await sink.digest());
}

/** Settles as `job` does, or rejects as soon as the signal aborts, even during a stalled read. */
function untilAborted<T>(job: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    job.finally(() => signal.removeEventListener("abort", abort)).then(resolve, reject);
  });
}

/** `Hashery.digest`. The provider is found in here so that a failure releases the input too. */
export async function digestStream(
  input: DigestInput,
  findProvider: () => HashProvider,
  options?: HasheryDigestOptions,
): Promise<string> {
  const source = openSource(input);
  try {
    const limit = limitOf(options);
    const signal = options?.signal;
    if (signal && !signal.addEventListener) fail("signal", "an AbortSignal", signal);
    throwIfAborted(signal);
    const job = run(source, findProvider(), options ?? {});
    return toHexDigest(truncate(await (signal ? untilAborted(job, signal) : job), limit));
  } catch (error) {
    source.release?.(error);
    throw error;
  }
}
