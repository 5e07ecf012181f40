import type { Accelerator } from "../types.js";
import { hashBySubtle, subtleLimit } from "./subtle.js";

export const accelerator: Accelerator | undefined = { subtleLimit, hashBySubtle };
