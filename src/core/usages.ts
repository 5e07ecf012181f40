// What each call of Hashery takes, and what to write in place of the usual wrong guesses.

import type { Usage } from "../util/usage.js";

const HASH_OPTIONS = ["algorithm", "fallback", "encoding", "maxLength"];

const USE_ALGORITHM = "Use algorithm, which takes a name or a provider.";
const IN_THE_VALUE = "Put it in the value, as in [salt, key].";
const PER_CALL = "Pass it to each call.";

export const CONSTRUCTOR: Usage = {
  arity: 0,
  // biome-ignore format: ours, then Hookified's
  options: [
    "parse", "stringify", "providers", "includeBase", "defaultAlgorithm", "defaultAlgorithmSync",
    "fallback", "cache", "mapping",
    "eventLogger", "throwOnEmitError", "throwOnEmptyListeners", "throwOnHookError",
    "enforceBeforeAfter", "deprecatedHooks", "allowDeprecated", "useHookClone",
  ],
  instead: {
    algorithm: "Use defaultAlgorithm, or defaultAlgorithmSync for the sync methods.",
    provider: "Use providers, which is an array, and name it in defaultAlgorithm.",
    encoding: PER_CALL,
    maxLength: PER_CALL,
  },
  remedy: "Pass an object of options, such as { defaultAlgorithm }.",
};

export const LOAD_PROVIDERS: Usage = {
  arity: 1,
  options: ["includeBase"],
  remedy: "Pass all the providers in one array.",
};

export const TO_HASH: Usage = {
  arity: 1,
  options: HASH_OPTIONS,
  instead: {
    length: "Use maxLength.",
    hashLength: "Use maxLength.",
    provider: USE_ALGORITHM,
    salt: IN_THE_VALUE,
  },
  remedy: "Pass one value, and then options such as { algorithm, encoding, maxLength }.",
};

export const TO_NUMBER: Usage = {
  arity: 1,
  options: ["algorithm", "fallback", "min", "max", "hashLength", "mapping"],
  instead: {
    length: "Use hashLength.",
    maxLength: "Use hashLength.",
    provider: USE_ALGORITHM,
    salt: IN_THE_VALUE,
    seed: IN_THE_VALUE,
  },
  remedy: "Pass one value, and then options such as { min, max }. Both ends are included.",
};

const FOR_RAW_INPUT = { length: "Use maxLength.", provider: USE_ALGORITHM };

export const DIGEST_SYNC: Usage = {
  arity: 1,
  options: HASH_OPTIONS,
  instead: FOR_RAW_INPUT,
};

export const DIGEST: Usage = {
  arity: 1,
  options: /* @__PURE__ */ HASH_OPTIONS.concat("signal", "onProgress", "maxBuffer"),
  instead: FOR_RAW_INPUT,
};

export const CREATE_HASHER: Usage = /* @__PURE__ */ withoutInput(DIGEST_SYNC);
export const CREATE_DIGEST_STREAM: Usage = /* @__PURE__ */ withoutInput(DIGEST);

function withoutInput(usage: Usage): Usage {
  return { ...usage, arity: 0 };
}
