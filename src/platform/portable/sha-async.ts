import { hashBySubtle, hasSubtle } from "../subtle.js";
import type { HashAsync } from "../types.js";
import { sha } from "./sha.js";

/** Up to this length, JavaScript is done before a trip through Web Crypto would be. */
const MAX_SHORT = 1024;

export const hashAsync: HashAsync = (name, input) =>
  input.length > MAX_SHORT && hasSubtle() ? hashBySubtle(name, input) : sha(name).hash(input);
