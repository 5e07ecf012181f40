// SHA-2 and MD5 of long input, by hash-wasm's modules. Each has a function of its own, so that a bundle
// with one of them lacks the other.

import { createMD5, createSHA256, createSHA384, createSHA512, type IHasher } from "hash-wasm";
import type { CopyableHasher, Sha2Name, WasmHasher } from "../types.js";

type Name = Sha2Name | "md5";

/** Where a digest keeps its state while another has the engine. */
type Slot = { saved?: Uint8Array };

/** One instance serves all digests of an algorithm: browsers allow only about a hundred memories. */
interface Engine {
  hasher: IHasher;
  active?: Slot;
}

const CREATE_SHA2 = { "SHA-256": createSHA256, "SHA-384": createSHA384, "SHA-512": createSHA512 };

/** A failure is kept too, so that a policy against compiling gets one report. */
const engines: Partial<Record<Name, Promise<Engine>>> = {};

function toHasher(engine: Engine, slot: Slot): CopyableHasher {
  const { hasher } = engine;
  const activate = (): IHasher => {
    if (engine.active === slot) return hasher;
    if (engine.active) engine.active.saved = hasher.save();
    // Any call may overflow the stack, so the engine is nobody's while its state is in between.
    engine.active = undefined;
    if (slot.saved) hasher.load(slot.saved);
    else hasher.init();
    engine.active = slot;
    return hasher;
  };
  return {
    update: (bytes) => void activate().update(bytes),
    digest() {
      activate();
      engine.active = undefined;
      return hasher.digest();
    },
    copy: () => toHasher(engine, { saved: activate().save() }),
  };
}

async function start(name: Name, create: () => Promise<IHasher>): ReturnType<WasmHasher> {
  try {
    engines[name] ??= create().then((hasher) => ({ hasher }));
    return toHasher(await engines[name], {});
  } catch {
    // No WebAssembly, or a policy against compiling.
    return undefined;
  }
}

export const wasmMd5: WasmHasher | undefined = () => start("md5", createMD5);
export const wasmSha2: WasmHasher<Sha2Name> | undefined = (name) => start(name, CREATE_SHA2[name]);
