// SHA and MD5 of long input, by hash-wasm's modules. It is loaded on demand.

import {
  createMD5,
  createSHA1,
  createSHA256,
  createSHA384,
  createSHA512,
  type IHasher,
} from "hash-wasm";
import type { CopyableHasher, ShaName } from "../types.js";

type Name = ShaName | "md5";

/** Where a digest keeps its state while another has the engine. */
type Slot = { saved?: Uint8Array };

/** One instance serves all digests of an algorithm: browsers allow only about a hundred memories. */
interface Engine {
  hasher: IHasher;
  active?: Slot;
}

const CREATE = {
  md5: createMD5,
  "SHA-1": createSHA1,
  "SHA-256": createSHA256,
  "SHA-384": createSHA384,
  "SHA-512": createSHA512,
};

/** A failure is kept too, so that a policy against compiling gets one report. */
const engines: Partial<Record<Name, Promise<Engine>>> = {};

function toHasher(engine: Engine, slot: Slot): CopyableHasher {
  const { hasher } = engine;
  const activate = (): IHasher => {
    if (engine.active === slot) return hasher;
    if (engine.active) engine.active.saved = hasher.save();
    engine.active = slot;
    return slot.saved ? hasher.load(slot.saved) : hasher.init();
  };
  return {
    update: (bytes) => void activate().update(bytes),
    digest() {
      const digest = activate().digest();
      engine.active = undefined;
      return digest;
    },
    copy: () => toHasher(engine, { saved: activate().save() }),
  };
}

export async function createHasher(name: Name): Promise<CopyableHasher> {
  engines[name] ??= CREATE[name]().then((hasher) => ({ hasher }));
  return toHasher(await engines[name], {});
}
