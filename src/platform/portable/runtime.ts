import type { SetImmediate } from "../types.js";

export const setImmediate: SetImmediate | undefined = undefined;
