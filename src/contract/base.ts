import type { Algorithm, CopyableHasher } from "../platform/types.js";
import { type Bytes, toBytes } from "../util/bytes.js";
import { checkBoolean } from "../util/check.js";
import { checkMethod, checkUsage, NO_ARGUMENT, type Usage } from "../util/usage.js";
import type { Hasher, HashProvider } from "./provider.js";

/** The methods of a provider take bytes, and give the whole digest in hex. */
export const METHOD_USAGE: Usage = {
  arity: 1,
  remedy: "For options, pass the provider as the algorithm of Hashery's digest or digestSync.",
};

const CONSTRUCTOR_USAGE: Usage = {
  arity: 0,
  remedy: "Only Murmur, Cyrb53, XXH3 and XXH128 take a seed.",
};

export type WasmOptions = {
  /** False never tries WebAssembly, so a strict CSP has nothing to report. Default: true. */
  wasm?: boolean;
};

export const mayUseWasm = (options?: WasmOptions) => checkBoolean("wasm", options?.wasm ?? true);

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
      if (arguments[0] !== "hex") checkUsage("A hasher's digest", arguments, NO_ARGUMENT);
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

/** The hasher of async calls to `MD5` and `SHA2`: the one in WebAssembly, or else the usual one. */
export async function preferWasm(
  provider: { createHasher(): Hasher },
  wasm: Promise<Hasher | undefined> | undefined,
): Promise<Hasher> {
  const fast = await wasm;
  return fast ? guardHasher(fast) : provider.createHasher();
}

/** The base of every built-in provider except those for SHA and `Multipart`. */
export abstract class FastProvider implements HashProvider {
  // A getter, because a field would hide the getter of a subclass.
  abstract get name(): string;

  readonly cheap: boolean = true;
  /** @internal */
  _outrunsCopy?: boolean;

  constructor() {
    // Our bases have no name, so a class that inherits one is a user's, and may take arguments.
    const isOurs = !("name" in Object.getPrototypeOf(this.constructor.prototype));
    if (isOurs) checkUsage("This provider's constructor", arguments, CONSTRUCTOR_USAGE);
  }

  get bytesOnly(): boolean {
    const own = FastProvider.prototype;
    return this.toHashSync !== own.toHashSync || this.toHash !== own.toHash;
  }

  /** The hex digest of `data`. */
  async toHash(data: Bytes): Promise<string> {
    checkMethod(this, FastProvider.prototype, "toHash", arguments, METHOD_USAGE);
    return this.toHashSync(data);
  }

  /** The hex digest of `data`. */
  toHashSync(data: Bytes): string {
    checkMethod(this, FastProvider.prototype, "toHashSync", arguments, METHOD_USAGE);
    return this._hashBytes(toBytes(data));
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  hashText(text: string): string {
    return this.hashTextSync(text);
  }

  /** Starts a digest that takes its input chunk by chunk. */
  createHasher(): Hasher {
    checkMethod(this, FastProvider.prototype, "createHasher", arguments, NO_ARGUMENT);
    return guardHasher(this._createState());
  }

  /** The hex digest of the UTF-8 bytes of `text`. */
  abstract hashTextSync(text: string): string;

  protected abstract _hashBytes(bytes: Uint8Array): string;

  protected abstract _createState(): CopyableHasher;
}

/** A provider whose work is all done by the platform's cryptography, or by @noble/hashes. */
export abstract class DelegatingProvider extends FastProvider {
  protected constructor(private readonly _algorithm: Algorithm) {
    super();
  }

  hashTextSync(text: string): string {
    return this._algorithm.hash(text);
  }

  protected _hashBytes(bytes: Uint8Array): string {
    return this._algorithm.hash(bytes);
  }

  protected _createState(): CopyableHasher {
    return this._algorithm.create();
  }
}
