// The error for a value that cannot be hashed, and the advice that all such errors share.

import { isNodeStream } from "./classes.js";
import { toPath } from "./path.js";
import { hasMethod } from "./properties.js";

const MAX_MESSAGE = 400;

export const BY_DIGEST = "Hash it with hashery.digest, and put the digest in the value.";
export const FOR_A_BLOB =
  "Use fingerprintAsync, or hash it with hashery.digest and put the digest in the value.";

/** The way out for a thenable or a stream that can be read. */
export function adviceByShape(value: object): string | undefined {
  if (hasMethod(value, "then")) {
    return "Await it to count its result. But for a query builder, hash its SQL and parameters.";
  }
  const isReadable = isNodeStream(value) ? hasMethod(value, "read") : hasMethod(value, "getReader");
  return isReadable ? BY_DIGEST : undefined;
}

/** `steps` are innermost first. The path loses its middle if the message would be too long. */
export function refusal(what: string, steps: string[], rest: string, options?: ErrorOptions) {
  const start = `Cannot hash ${what} at `;
  const room = MAX_MESSAGE - start.length - rest.length;
  const path = toPath(steps);
  const half = Math.max((room - 1) >> 1, 1);
  const shown = path.length > room ? `${path.slice(0, half)}…${path.slice(-half)}` : path;
  return new TypeError(start + shown + rest, options);
}
