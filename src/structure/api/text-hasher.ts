import { sha256 } from "#platform/sha";
import { checkDigest } from "../../contract/checks.js";
import { syncHasherOf } from "../../contract/hashers.js";
import { isIncremental, type SyncProvider } from "../../contract/invoke.js";
import type { Hasher } from "../../contract/provider.js";
import { type Drain, withoutSpare } from "../text/writer.js";

/** Hashes a canonical text as it is finished, with the provider or else with SHA-256. */
export class TextHasher implements Drain {
  /** Made only for a text that outgrows the writer's buffer. */
  private _hasher: Hasher | undefined = undefined;

  constructor(private readonly _provider: SyncProvider | undefined) {}

  write(bytes: Uint8Array): boolean {
    this._hasher ??= this._provider ? syncHasherOf(this._provider) : sha256().create();
    this._hasher?.update(bytes);
    return !!this._hasher;
  }

  /** The hex digest, given the text that has not been written. */
  digest(rest: Uint8Array): string {
    const { _hasher: hasher, _provider: provider } = this;
    if (hasher) withoutSpare(() => hasher.update(rest));
    if (!provider) return hasher ? hasher.digest() : sha256().hash(rest);
    if (hasher) return checkDigest(provider, hasher.digest());
    // The writer will reuse its buffer, so a provider that might keep the bytes gets a copy.
    const borrows = provider.hashTextSync && isIncremental(provider);
    const bytes = borrows ? (rest as Uint8Array<ArrayBuffer>) : rest.slice();
    const digest = withoutSpare(() => provider.toHashSync(bytes));
    return checkDigest(provider, digest);
  }
}
