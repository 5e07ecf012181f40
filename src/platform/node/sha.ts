import type { Algorithm, FixedAlgorithm, Sha, ShaName } from "../types.js";
import { opensslHash, opensslName } from "./openssl.js";

const made: Partial<Record<ShaName, Algorithm>> = {};

export const sha: Sha = (name) => {
  made[name] ??= opensslHash(opensslName(name));
  return made[name];
};

export const sha256: FixedAlgorithm = () => sha("SHA-256");
