import type { Bytes } from "../util/bytes.js";

export interface Reader {
  readonly closed?: Promise<unknown>;
  read(): Promise<{ done: boolean; value?: string | Bytes }>;
  cancel(reason?: unknown): Promise<void>;
  releaseLock(): void;
}

/** What `digest` needs of a web ReadableStream. */
export interface WebStreamLike {
  getReader(): Reader;
}

/** What `digest` needs of a Blob or File: `stream`, `arrayBuffer`, or slices for a FileReader. */
export type BlobLike = { readonly size: number } & (
  | { stream(): WebStreamLike }
  | { arrayBuffer(): Promise<Bytes> }
  | { readonly type: string; slice(start: number, end: number): unknown }
);

/** Raw input. Node streams count as async iterables. */
export type DigestInput = string | Bytes | BlobLike | WebStreamLike | AsyncIterable<string | Bytes>;

export type Read = { done?: boolean; value?: unknown };

/** Every kind of input that comes in chunks, behind one interface. */
export interface Source {
  next(): Promise<Read>;
  /** Gives up the input early. Neither waits nor throws: the job already has its error. */
  release(reason: unknown): void;
}
