import type { Bytes } from "../util/bytes.js";

export interface Reader {
  readonly closed?: Promise<unknown>;
  read(): Promise<{ done: boolean; value?: string | Bytes | undefined }>;
  cancel(reason?: unknown): Promise<void>;
  releaseLock(): void;
}

/** What `digest` needs of a web ReadableStream. */
export interface WebStreamLike {
  getReader(): Reader;
}

/** What marks a Node stream that is too old to be an async iterable. */
export interface NodeStreamLike {
  read(): unknown;
  pipe(...args: never[]): unknown;
  on(...args: never[]): unknown;
}

/** What `digest` needs of a Blob or File: `stream`, `arrayBuffer`, or slices for a FileReader. */
export type BlobLike = { readonly size: number } & (
  | { stream(): WebStreamLike }
  | { arrayBuffer(): Promise<Bytes> }
  | { readonly type: string; slice(start: number, end: number): unknown }
);

/** Raw input. */
export type DigestInput =
  string | Bytes | BlobLike | WebStreamLike | NodeStreamLike | AsyncIterable<string | Bytes>;
