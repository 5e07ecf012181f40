// The work of `digest`. A page that loads dist/browser fetches it on first use: see ./on-demand.ts.

import { bulk } from "#platform/bulk";
import { invoke, isIncremental } from "../contract/invoke.js";
import { digestText, present } from "../contract/output.js";
import type { HashProvider, StandardName } from "../contract/provider.js";
import type { Bulk } from "../platform/types.js";
import { type Chunk, toChunk } from "../util/bytes.js";
import { encode } from "../util/utf8.js";
import { type AnyBlob, isBlob, openBlob, readBlob } from "./blob.js";
import type { Held } from "./hold.js";
import type { Source } from "./input.js";
import { standardOf, startJob } from "./job.js";
import { PIECE, Pieces } from "./pieces.js";
import { Relay } from "./relay.js";
import { openSource } from "./source.js";
import { type StreamOptions, type Task, throwIfAborted, toTask, untilAborted } from "./task.js";

/** The most bytes that concurrent digests hash whole, each in a copy. Others go in pieces. */
const MAX_IN_FLIGHT = 0x400_0000;

let inFlight = 0;

/** Whether the platform is fastest with `size` bytes in one piece, and has room for them now. */
function suitsWhole({ provider }: Task, size: number): boolean {
  const standard = standardOf(provider);
  const limit = standard ? bulk?.maxWhole(standard) : 0;
  return !!limit && size <= limit && inFlight + size <= MAX_IN_FLIGHT;
}

async function digestWhole(
  task: Task,
  size: number,
  read: Uint8Array | Promise<Uint8Array>,
): Promise<string> {
  inFlight += size;
  try {
    const { provider, onProgress } = task;
    const bytes = await read;
    // Progress comes in the usual steps, and can stop the job, ahead of the one call that hashes.
    if (onProgress) await new Pieces(task, (_, done) => onProgress(done, size)).write(bytes);
    if (size === 0) onProgress?.(0, size);
    throwIfAborted(task);
    return digestText(
      present(
        await (bulk as Bulk).hashWhole(provider.sameDigestsAs as StandardName, bytes),
        provider,
        task.output,
      ),
    );
  } finally {
    inFlight -= size;
  }
}

async function digestSource(source: Source, task: Task, size?: number): Promise<string> {
  const job = await startJob(task, size);
  for (let read = await source.next(); !read.done; read = await source.next()) {
    await job.write(read.value);
  }
  return job.end();
}

async function digestBlob(blob: AnyBlob, task: Task): Promise<string> {
  const { size } = blob;
  if (blob.arrayBuffer && suitsWhole(task, size))
    return digestWhole(task, size, readBlob(blob, size));
  const source = openBlob(blob);
  return releasing(source, () => untilAborted(digestSource(source, task, size), task));
}

async function countBytes(text: string, task: Task): Promise<number> {
  const pieces = new Pieces(task);
  await pieces.write(text);
  pieces.flush();
  return pieces.done;
}

async function digestMemory(input: Chunk, task: Task): Promise<string> {
  const { provider, onProgress } = task;
  const isLong = input.length > PIECE && isIncremental(provider);
  const whole =
    typeof input === "string" && isLong && suitsWhole(task, input.length) ? encode(input) : input;
  if (typeof whole !== "string" && isLong && suitsWhole(task, whole.length)) {
    return digestWhole(task, whole.length, whole);
  }
  const size =
    typeof whole === "string" ? onProgress && (await countBytes(whole, task)) : whole.length;
  if (isLong) {
    const job = await startJob(task, size);
    await job.write(whole);
    return job.end();
  }
  const digest = await invoke(provider, whole);
  throwIfAborted(task);
  onProgress?.(size ?? 0, size);
  return digestText(present(digest, provider, task.output));
}

/** Runs `work` on a source, and releases that if it fails. */
async function releasing(source: Source | undefined, work: () => Promise<string>): Promise<string> {
  try {
    return await work();
  } catch (error) {
    source?.release(error);
    throw error;
  }
}

function digestAny(input: unknown, source: Source | undefined, task: Task): Promise<string> {
  if (source) return digestSource(source, task);
  if (isBlob(input)) return digestBlob(input, task);
  return digestMemory(
    toChunk(input, "input", "a string, a Blob, a stream or a BufferSource"),
    task,
  );
}

/** `Hashery.digest`. The provider is found in here so that a failure releases the input too. */
export async function digestHeld(
  held: Held,
  findProvider: () => HashProvider,
  options?: StreamOptions,
): Promise<string> {
  const source = openSource(held);
  return releasing(source, () => {
    const task = toTask(findProvider(), options);
    throwIfAborted(task);
    return untilAborted(digestAny(held.input, source, task), task);
  });
}

export async function openRelay(
  findProvider: () => HashProvider,
  options?: StreamOptions,
): Promise<Relay> {
  return new Relay(toTask(findProvider(), options));
}
