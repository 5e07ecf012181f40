// SHA and MD5 of long input, by hash-wasm's modules. `digest` loads it on demand.

import {
  createMD5,
  createSHA1,
  createSHA256,
  createSHA384,
  createSHA512,
  type IHasher,
} from "hash-wasm";
import type { ShaName, State } from "../types.js";

type Name = ShaName | "md5";

/** A digest's state, while another has the engine. */
type Turn = { saved?: Uint8Array };

/** One instance serves all digests of an algorithm: browsers allow only about a hundred memories. */
interface Engine {
  hasher: IHasher;
  turn?: Turn;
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

export async function createState(name: Name): Promise<State> {
  engines[name] ??= CREATE[name]().then((hasher) => ({ hasher }));
  const engine = await engines[name];
  const { hasher } = engine;
  const turn: Turn = {};
  const enter = (): IHasher => {
    if (engine.turn === turn) return hasher;
    if (engine.turn) engine.turn.saved = hasher.save();
    engine.turn = turn;
    return turn.saved ? hasher.load(turn.saved) : hasher.init();
  };
  return {
    update: (bytes) => void enter().update(bytes),
    digest() {
      const digest = enter().digest();
      engine.turn = undefined;
      return digest;
    },
  };
}
