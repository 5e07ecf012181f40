import { toChunk } from "../../util/bytes.js";
import { canReadAsBlob, openBlob } from "./blob.js";
import { openIterable } from "./iterable.js";
import { openMemory } from "./memory.js";
import { openNodeStream } from "./node-stream.js";
import type { Source } from "./source.js";
import { openWebStream } from "./web-stream.js";

/** Kinds are told apart by shape, so that polyfills and objects of other realms work too. */
export function openSource(input: unknown): Source {
  if (Object(input) === input && !ArrayBuffer.isView(input)) {
    const object = input as object;
    const source = openWebStream(object) ?? openNodeStream(object) ?? openIterable(object);
    if (source) return source;
    if (canReadAsBlob(input)) return openBlob(input);
  }
  const expected = "a string, a Blob, a stream (such as response.body) or a BufferSource";
  return openMemory(toChunk(input, "input", expected));
}
