// Looks into the buffer of a stream of node:stream, whose own methods can only take data out.

/** In readable-stream 2 to 4 the buffer is a linked list. In Node it is an array with a start. */
type Link = { data: unknown; next: Link } | null;

export interface BufferState {
  buffer: unknown[] | { head: Link };
  bufferIndex?: number;
  /** In object mode these two count chunks. */
  length: number;
  highWaterMark: number;
  objectMode: boolean;
  /** Whether the last chunk has been added. */
  ended: boolean;
  needReadable: boolean;
  emittedReadable: boolean;
}

interface BufferedStream {
  _readableState: BufferState;
  read(size: number): unknown;
}

/** The buffer is not grown once it holds this many bytes. */
const MAX_READ_AHEAD = 0x100_0000;

function chunksOf({ buffer, bufferIndex }: BufferState): unknown[] {
  if (Array.isArray(buffer)) return buffer.slice(bufferIndex);
  const chunks = [];
  for (let link = buffer.head; link; link = link.next) chunks.push(link.data);
  return chunks;
}

const sizeOf = (chunk: unknown): number => Object(chunk).byteLength ?? Object(chunk).length ?? 0;

/** Looks at the unread chunks, and leaves them in the buffer. */
export class Peek {
  private _usualLimit: number | undefined;

  constructor(private readonly _stream: BufferedStream) {}

  /** All of them, if the last one is among them. Until then, each call lets the buffer grow. */
  rest(): unknown[] | undefined {
    const state = this._stream._readableState;
    const chunks = chunksOf(state);
    const size = chunks.reduce((sum: number, chunk) => sum + sizeOf(chunk), 0);
    // A buffer that we do not understand must not give a wrong digest.
    if ((state.objectMode ? chunks.length : size) !== state.length) return undefined;
    if (state.ended) return chunks;
    if (size === 0 || size >= MAX_READ_AHEAD) return undefined;
    this._usualLimit ??= state.highWaterMark;
    const grown = Math.ceil(state.length * Math.min(4, MAX_READ_AHEAD / size));
    state.highWaterMark = Math.max(this._usualLimit, grown);
    // These make the next chunk bring a 'readable' event, though the last one went unanswered.
    state.needReadable = true;
    state.emittedReadable = false;
    this._stream.read(0);
    return undefined;
  }

  /** Undoes that growth, once a chunk is read or the digest stops. */
  restoreLimit(): void {
    if (this._usualLimit !== undefined)
      this._stream._readableState.highWaterMark = this._usualLimit;
    this._usualLimit = undefined;
  }
}
