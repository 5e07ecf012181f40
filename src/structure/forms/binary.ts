import { toBytes, toView } from "../../util/bytes.js";
import { hasKey } from "../../util/properties.js";
import { PART } from "../text/strings.js";
import type { Writer } from "../text/writer.js";

/** Marks one NaN for each float width, as the high 16 bits; all other bits are zero. */
const QUIET_NAN: Record<number, number> = { 2: 0x7e00, 4: 0x7fc0, 8: 0x7ff8 };

type TypedArray = ArrayBufferView & ArrayLike<number> & { BYTES_PER_ELEMENT: number };

/** A real view, of memory that is not detached. */
export type Binary = ArrayBufferView;

/**
 * Tells an empty typed array behind a Proxy from an object that only has its prototype. Given a
 * receiver, `Reflect.set` normally writes to that, but a typed array drops a write past its end.
 */
function isTypedArray(empty: object): boolean {
  const receiver = {};
  Reflect.set(empty, 0, 0, receiver);
  return !(0 in receiver);
}

/** The real bytes. A Proxy is no view, so its content is read by accessors or item by item. */
export function unwrap(value: object, name: string): Binary {
  if (name.endsWith("Buffer")) {
    try {
      return toBytes(value);
    } catch {
      return toBytes((value as ArrayBuffer).slice(0));
    }
  }
  if (ArrayBuffer.isView(value)) {
    // Throws if its buffer is detached.
    toBytes(value);
    return value;
  }
  if (name === "DataView") {
    const { buffer, byteOffset, byteLength } = value as DataView;
    return new DataView(buffer, byteOffset, byteLength);
  }
  const elements = value as ArrayLike<number>;
  let length = 0;
  while (hasKey(elements, length) && elements[length] !== undefined) length++;
  if (length === 0 && !isTypedArray(value)) throw new TypeError("It has no elements");
  const copy = new (Reflect.get(globalThis, name) as Uint8ArrayConstructor)(length);
  for (let i = 0; i < length; i++) copy[i] = elements[i];
  return copy;
}

let hostIsLittleEndian: boolean | undefined;

function toLittleEndian(bytes: Uint8Array, width: number): Uint8Array {
  hostIsLittleEndian ??= new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  if (width === 1 || hostIsLittleEndian) return bytes;
  return Uint8Array.from(bytes, (_, i) => bytes[i ^ (width - 1)]);
}

/** Gives -0 the bytes of 0, and every NaN the same bytes, in a copy. `bytes` begin at item `first`. */
function normalize(floats: TypedArray, first: number, bytes: Uint8Array): Uint8Array {
  const width = floats.BYTES_PER_ELEMENT;
  let result = bytes;
  let view: DataView | undefined;
  for (let i = 0; i < bytes.length / width; i++) {
    const float = floats[first + i];
    if (!Number.isNaN(float) && !Object.is(float, -0)) continue;
    if (!view) {
      result = new Uint8Array(bytes);
      view = toView(result);
    }
    result.fill(0, i * width, (i + 1) * width);
    if (float !== 0) view.setUint16((i + 1) * width - 2, QUIET_NAN[width], true);
  }
  return result;
}

/** Writes a buffer or view of class `name` as a JSON string of hex: its window only, little-endian. */
export function writeBinary(out: Writer, binary: Binary, name: string): void {
  const source = binary as TypedArray;
  const width = source.BYTES_PER_ELEMENT ?? 1;
  const bytes = toBytes(source);
  out.expect(2 * bytes.length);
  out.ascii('"');
  for (let at = 0; at < bytes.length; at += PART) {
    const part = toLittleEndian(bytes.length > PART ? bytes.subarray(at, at + PART) : bytes, width);
    out.hex(name.startsWith("Float") ? normalize(source, at / width, part) : part);
  }
  out.ascii('"');
}
