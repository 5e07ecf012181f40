import type { Algorithm, State } from "../platform/types.js";
import { FastProvider } from "./base.js";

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

  protected _createState(): State {
    return this._algorithm.create();
  }
}
