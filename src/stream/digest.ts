// The work of `digest`. A page that loads dist/browser fetches it on first use: see ./on-demand.ts.

import { invoke, isIncremental, toHexDigest, truncate } from "../contract/invoke.js";
import { type Chunk, toChunk } from "../util/bytes.js";
import { type AnyBlob, isBlob, openBlob } from "./blob.js";
import type { Source } from "./input.js";
import { startJob } from "./job.js";
import { PIECE, Pieces } from "./pieces.js";
import { type Task, throwIfAborted, untilAborted } from "./task.js";

export { startJob };

async function digestSource(source: Source, task: Task, size?: number): Promise<string> {
  const job = await startJob(task, size);
  for (let read = await source.next(); !read.done; read = await source.next()) {
    await job.write(read.value);
  }
  return job.end();
}

async function digestBlob(blob: AnyBlob, task: Task): Promise<string> {
  const source = openBlob(blob);
  try {
    return await untilAborted(digestSource(source, task, blob.size), task);
  } catch (error) {
    source.release(error);
    throw error;
  }
}

async function countBytes(text: string, task: Task): Promise<number> {
  const pieces = new Pieces(task);
  await pieces.write(text);
  pieces.flush();
  return pieces.done;
}

async function digestMemory(whole: Chunk, task: Task): Promise<string> {
  const { provider, onProgress } = task;
  const size =
    typeof whole === "string" ? onProgress && (await countBytes(whole, task)) : whole.length;
  if (whole.length > PIECE && isIncremental(provider)) {
    const job = await startJob(task, size);
    await job.write(whole);
    return job.end();
  }
  const digest = await invoke(provider, whole);
  throwIfAborted(task);
  onProgress?.(size ?? 0, size);
  return toHexDigest(truncate(digest, task.maxLength));
}

/** The digest of `input`. `held` is its source, if it is a stream. */
export async function digestInput(input: unknown, task: Task, held?: Source): Promise<string> {
  throwIfAborted(task);
  if (held) return digestSource(held, task);
  if (isBlob(input)) return digestBlob(input, task);
  return digestMemory(
    toChunk(input, "input", "a string, a Blob, a stream or a BufferSource"),
    task,
  );
}
