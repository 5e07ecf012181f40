import { checkDigest } from "../contract/checks.js";
import { fastestHasher, syncHasherOf } from "../contract/hashers.js";
import { isIncremental } from "../contract/invoke.js";
import { digestBytes, digestText, encodeDigest, type Output } from "../contract/output.js";
import type { Hasher, HashProvider } from "../contract/provider.js";
import { foldName } from "../providers/names.js";
import { type Bytes, toChunk } from "../util/bytes.js";
import { checkUsage, type Usage } from "../util/usage.js";
import { Slicer } from "./slicer.js";

/** A digest that is fed by hand. Any split of the same input gives the same digest. */
export interface IncrementalHasher {
  /** Adds a string (as UTF-8) or bytes, and returns this hasher. */
  update(data: string | Bytes): IncrementalHasher;
  /** The digest so far, by `encoding` and `maxLength`. More may be added afterwards. */
  digest(): string;
  /** The whole digest so far, as bytes. More may be added afterwards. */
  bytes(): Uint8Array;
  /** A hasher that goes on from the same input, independently of this one. */
  copy(): IncrementalHasher;
}

const UPDATE_USAGE: Usage = {
  arity: 1,
  remedy: "Text counts as UTF-8, so decode any other to bytes first. Call it once for each chunk.",
};
const DIGEST_USAGE: Usage = { arity: 0, remedy: "Pass { encoding, maxLength } to createHasher." };

/** Node's update(text, "UTF-8") and digest("hex") may ask for what happens anyway. */
const asksFor = (encoding: string, given: unknown): boolean =>
  typeof given === "string" && foldName(given) === encoding;

function refuse(provider: HashProvider, problem: string): never {
  throw new TypeError(`Hash provider '${provider.name}' ${problem}`);
}

/** Closures hold the state, so nothing that lists properties can show the key of an HMAC. */
function wrap(
  provider: HashProvider,
  output: Output,
  hasher: Hasher,
  slicer = new Slicer(),
): IncrementalHasher {
  /** The digest that ended a hasher without `copy`. */
  let final: string | undefined;
  /** The provider failed part of the way through, so any digest would be wrong. */
  let failure: { error: unknown } | undefined;

  function checkIntact(): void {
    if (failure) throw failure.error;
  }

  function hex(): string {
    checkIntact();
    if (final !== undefined) return final;
    const last = hasher.copy?.() ?? hasher;
    const half = slicer.copy().flush();
    if (half.length > 0) last.update(half);
    const digest = checkDigest(provider, last.digest());
    if (last === hasher) final = digest;
    return digest;
  }

  const self: IncrementalHasher = {
    update(data) {
      // As in Node, bytes have no encoding, though a Writable passes "buffer" for one.
      const isMoot = typeof data !== "string" && typeof arguments[1] === "string";
      if (!isMoot && !asksFor("utf8", arguments[1])) {
        checkUsage("A hasher's update", arguments, UPDATE_USAGE);
      }
      const chunk = toChunk(data, "data");
      checkIntact();
      if (final !== undefined)
        refuse(provider, "cannot go on after a digest: its hasher has no copy()");
      try {
        for (const bytes of slicer.slice(chunk)) hasher.update(bytes);
      } catch (error) {
        failure = { error };
        throw error;
      }
      return self;
    },
    digest() {
      if (!asksFor(output.encoding, arguments[0]))
        checkUsage("A hasher's digest", arguments, DIGEST_USAGE);
      return digestText(encodeDigest(hex(), provider, output));
    },
    bytes() {
      return digestBytes(hex(), provider);
    },
    copy() {
      checkIntact();
      const copy = hasher.copy?.() ?? refuse(provider, "cannot fork: its hasher has no copy()");
      return wrap(provider, output, copy, slicer.copy());
    },
  };
  return self;
}

function checkIncremental(provider: HashProvider): void {
  if (isIncremental(provider)) return;
  const cause = provider.createHasher
    ? "it is bytesOnly, so createHasher is not used"
    : "it has no createHasher";
  refuse(provider, `cannot be fed by hand: ${cause}. Use digest().`);
}

export async function createHasher(
  provider: HashProvider,
  output: Output,
): Promise<IncrementalHasher> {
  checkIncremental(provider);
  const fastest = await fastestHasher(provider);
  // What createAsyncHasher gives may have to wait, unless it has `copy`.
  const mayWait = provider.createAsyncHasher && !fastest?.copy;
  return wrap(provider, output, (mayWait ? await provider.createHasher?.() : fastest) as Hasher);
}

export function createHasherSync(provider: HashProvider, output: Output): IncrementalHasher {
  checkIncremental(provider);
  const hasher =
    syncHasherOf(provider) ??
    refuse(provider, "makes its hasher asynchronously. Use createHasher().");
  return wrap(provider, output, hasher);
}
