import timers from "node:timers";
import type { OneCallLimit, SetImmediate } from "../types.js";

export const setImmediate: SetImmediate | undefined = timers.setImmediate;

/** node:crypto hashes chunks at full speed. */
export const oneCallLimit: OneCallLimit = () => 0;

/** Node's bindings take lengths as 32-bit integers, so larger inputs go in parts. */
export const MAX_PART = 0x4000_0000;
