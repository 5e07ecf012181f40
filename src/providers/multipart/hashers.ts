import { checkDigest } from "../../contract/checks.js";
import { syncHasherOf } from "../../contract/hashers.js";
import { invoke, type SyncProvider } from "../../contract/invoke.js";
import { digestBytes, digestText } from "../../contract/output.js";
import type { AsyncHasher, Hasher, HashProvider } from "../../contract/provider.js";
import { ByteBuffer } from "../../util/bytes.js";
import { ignore } from "../../util/check.js";

/** Cuts bytes where parts end, given how many the current part has already. */
function* split(bytes: Uint8Array, partSize: number, filled = 0): Generator<Uint8Array> {
  for (let at = 0, end = partSize - filled; at < bytes.length; at = end, end += partSize) {
    yield bytes.subarray(at, end);
  }
}

/** Hashes each part with a hasher from `start`, and their digests with one more. */
export function partsHasher(
  provider: HashProvider,
  partSize: number,
  start: () => Hasher,
  [digests, part]: Hasher[] = [start(), start()],
  filled = 0,
): Hasher {
  const endPart = (): void => {
    digests.update(digestBytes(checkDigest(provider, part.digest()), provider));
    [part, filled] = [start(), 0];
  };
  const hasher: Hasher = {
    update(bytes) {
      for (const slice of split(bytes, partSize, filled)) {
        part.update(slice);
        filled += slice.length;
        if (filled === partSize) endPart();
      }
    },
    digest() {
      if (filled > 0) endPart();
      return digests.digest();
    },
  };
  if (part.copy) {
    const copies = () => [digests, part].map((one) => one.copy?.() as Hasher);
    hasher.copy = () => partsHasher(provider, partSize, start, copies(), filled);
  }
  return hasher;
}

function bufferingHasher(provider: SyncProvider, buffer = new ByteBuffer()): Hasher {
  return {
    update: (bytes) => buffer.append(bytes),
    digest: () => provider.toHashSync(buffer.toBytes()),
    copy() {
      const copy = new ByteBuffer();
      copy.append(buffer.toBytes());
      return bufferingHasher(provider, copy);
    },
  };
}

/** The provider's own hasher, or else one that holds its input. */
export function startSync(provider: SyncProvider): Hasher {
  return syncHasherOf(provider) ?? bufferingHasher(provider);
}

/** How many parts a provider that has to be waited for is given at a time. */
const AT_ONCE = 8;

/** Gives each part to the provider's `toHash`. It copies a part, and holds that until it is hashed. */
export function waitingHasher(provider: HashProvider, partSize: number): AsyncHasher {
  const digests = new ByteBuffer();
  let part = new ByteBuffer(0, partSize);
  /** For each of the latest parts, a promise that it and all before it are in `digests`. */
  const latest: Promise<void>[] = [];
  const hash = async (buffer: ByteBuffer): Promise<string> =>
    digestText(await invoke(provider, buffer.toBytes()));
  const endPart = (): void => {
    const [full, before] = [part, latest.at(-1)];
    part = new ByteBuffer(0, partSize);
    const turn = latest.length === AT_ONCE ? latest.shift() : undefined;
    const done = Promise.all([Promise.resolve(turn).then(() => hash(full)), before]).then(([hex]) =>
      digests.append(digestBytes(hex, provider)),
    );
    done.catch(ignore);
    latest.push(done);
  };
  return {
    update(bytes) {
      for (const slice of split(bytes, partSize, part.length)) {
        part.append(slice);
        if (part.length === partSize) endPart();
      }
      return latest.at(-1);
    },
    async digest() {
      if (part.length > 0) endPart();
      await latest.at(-1);
      return hash(digests);
    },
  };
}
