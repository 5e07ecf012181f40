import type { Chunk } from "../../util/bytes.js";
import { ignore } from "../../util/check.js";
import { throwIfAborted } from "../abort.js";
import { pause, shouldPause, spend } from "../scheduler.js";
import { Slicer } from "../slicer.js";
import type { Source } from "./source.js";

export function openMemory(whole: Chunk): Source {
  return {
    whole,
    size: typeof whole === "string" ? undefined : whole.length,
    readAll: () => whole,
    pipeTo: (sink) => sink.write(whole),
    release: ignore,
  };
}

/** The length of `text` in UTF-8. */
export async function countBytes(text: string, signal?: AbortSignal): Promise<number> {
  const slicer = new Slicer();
  let count = 0;
  for (const { length } of slicer.slice(text)) {
    count += length;
    spend(length);
    if (shouldPause()) await pause();
    throwIfAborted(signal);
  }
  return count + slicer.flush().length;
}
