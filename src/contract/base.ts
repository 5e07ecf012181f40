import type { State } from "../platform/types.js";
import { type Bytes, toBytes } from "../util/bytes.js";
import type { Hasher, HashProvider } from "./provider.js";

/** Makes a hasher that checks its input and refuses to be used after its digest. */
export function guardHasher(state: Hasher): Hasher {
  let finished = false;
  const checkOpen = (): void => {
    if (finished) throw new Error("This hasher has given its digest");
  };
  const hasher: Hasher = {
    update(bytes) {
      checkOpen();
      state.update(toBytes(bytes));
    },
    digest() {
      checkOpen();
      finished = true;
      return state.digest();
    },
  };
  const copy = state.copy?.bind(state);
  if (copy) {
    hasher.copy = () => {
      checkOpen();
      return guardHasher(copy());
    };
  }
  return hasher;
}

/** What the fast, non-cryptographic providers share. */
export abstract class FastProvider implements HashProvider {
  // A getter, because a field would hide the getter of a subclass.
  abstract get name(): string;

  readonly cheap: boolean = true;

  get bytesOnly(): boolean {
    const own = FastProvider.prototype;
    return this.toHashSync !== own.toHashSync || this.toHash !== own.toHash;
  }

  /** The hex digest of `data`. */
  async toHash(data: Bytes): Promise<string> {
    return this.toHashSync(data);
  }

  /** The hex digest of `data`. */
  toHashSync(data: Bytes): string {
    return this._hashBytes(toBytes(data));
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  hashText(text: string): string {
    return this.hashTextSync(text);
  }

  /** Starts a digest that takes its input chunk by chunk. */
  createHasher(): Hasher {
    return guardHasher(this._createState());
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  abstract hashTextSync(text: string): string;

  protected abstract _hashBytes(bytes: Uint8Array): string;

  protected abstract _createState(): State;
}
