import { type AnyBlob, canReadAsBlob } from "../../stream/sources/blob.js";
import { quote } from "../../util/text.js";
import { encode } from "../../util/utf8.js";
import { read } from "../forms/forms.js";
import { fileNameOf } from "../hosts/quirks.js";
import { Walker } from "../walk/walker.js";
import { DeferredOrder } from "./deferred-order.js";

/** A Blob that has yet to be read. */
export interface PendingBlob {
  blob: AnyBlob;
  /** Where it was first reached. */
  path: string;
  /** The places in the text that wait for its digest. */
  offsets: number[];
}

const PLACEHOLDER = /* @__PURE__ */ "0".repeat(64);

/** The text up to the digest. A File is a Blob with a name. */
function readHead(blob: Partial<File>): string {
  const { type } = blob;
  if (!canReadAsBlob(blob) || typeof type !== "string")
    throw new TypeError("It has no size or type");
  const name = fileNameOf(blob);
  return name !== undefined ? `File(${quote(name)},${quote(type)},` : `Blob(${quote(type)},`;
}

/** Writes each Blob with a placeholder for its digest, so that the walk need not wait. */
export class BlobWalker extends Walker {
  readonly blobs = new Map<object, PendingBlob>();
  private readonly _deferred = new DeferredOrder(this.out, this.options.keepOrder);

  override get order(): DeferredOrder {
    return this._deferred;
  }

  override visitBlob(blob: object): false {
    const { out, blobs } = this;
    const head = read(this, blob, { kind: "Blob", name: "Blob", exact: true }, readHead);
    // Placeholders are overwritten later, so the text from here on is neither drained nor reused.
    if (blobs.size === 0) out.holds++;
    this.effort.markContextual();
    out.raw(encode(`${head}"`));
    const pending = blobs.get(blob) ?? {
      blob: blob as AnyBlob,
      path: this._stack.path(),
      offsets: [],
    };
    blobs.set(blob, pending);
    pending.offsets.push(out.length);
    this._deferred.lastPlaceholder = out.length;
    out.ascii(`${PLACEHOLDER}")`);
    return false;
  }
}
