import { _MD5 } from "@noble/hashes/legacy.js";
import { fromNoble } from "../noble.js";
import type { FixedAlgorithm } from "../types.js";

export const md5: FixedAlgorithm = () => fromNoble(new _MD5());
