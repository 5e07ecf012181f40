// What each call of Hashery takes, and what to write in place of the usual wrong guesses.

import type { Usage } from "../util/usage.js";
import { SWITCHES } from "./events.js";

const HASH_OPTIONS = ["algorithm", "fallback", "encoding", "maxLength"];

// What to write in place of the options of these names.
const length = "Use maxLength.";
const provider = "Use algorithm, which takes a name or a provider.";
const salt = "Put it in the value, as in [salt, key].";

export const CONSTRUCTOR: Usage = {
  arity: 0,
  // biome-ignore format: ours, then Hookified's
  options: /* @__PURE__ */ [
    "parse", "stringify", "providers", "includeBase", "defaultAlgorithm", "defaultAlgorithmSync",
    "fallback", "cache", "mapping", "eventLogger", "deprecatedHooks",
  ].concat(SWITCHES),
  instead: {
    algorithm: "Use defaultAlgorithm, or defaultAlgorithmSync for the sync methods.",
    provider: "Use providers, which is an array, and name it in defaultAlgorithm.",
    encoding: "Pass it to each call.",
    maxLength: "Pass it to each call.",
    salt,
    seed: salt,
  },
  remedy: "Pass an object of options, such as { defaultAlgorithm }.",
};

export const LOAD_PROVIDERS: Usage = {
  arity: 1,
  options: ["includeBase"],
  remedy: "Pass all the providers in one array.",
};

/** The four methods for values take each other's options, so that one object serves them all. */
const VALUE_OPTIONS = /* @__PURE__ */ HASH_OPTIONS.concat("min", "max", "hashLength", "mapping");

export const TO_HASH: Usage = {
  arity: 1,
  options: VALUE_OPTIONS,
  instead: { length, provider, salt, seed: salt },
  remedy: "Pass one value, and then options such as { algorithm, encoding, maxLength }.",
};

export const TO_NUMBER: Usage = {
  arity: 1,
  options: VALUE_OPTIONS,
  instead: { length: "Use hashLength.", provider, salt, seed: salt },
  remedy: "Pass one value, and then options such as { min, max }. Both ends are included.",
};

const STREAM_OPTIONS = /* @__PURE__ */ HASH_OPTIONS.concat("signal", "onProgress", "maxBuffer");
const instead = { length, provider };

export const DIGEST_SYNC: Usage = { arity: 1, options: HASH_OPTIONS, instead };
export const DIGEST: Usage = { arity: 1, options: STREAM_OPTIONS, instead };
export const CREATE_HASHER: Usage = { arity: 0, options: HASH_OPTIONS, instead };
export const CREATE_DIGEST_STREAM: Usage = { arity: 0, options: STREAM_OPTIONS, instead };
