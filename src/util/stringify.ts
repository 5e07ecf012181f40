import { fail } from "./check.js";
import { checkJson } from "./json-loss.js";
import { adviceByShape } from "./refusal.js";
import { wellFormedJson } from "./text.js";

export type StringifyFn = (data: unknown) => string;

/** A polyfill or a spy may replace the global after an instance has taken this one. */
const FIRST_JSON = JSON.stringify;

/** The way out of a refusal. `call` makes an instance that has `stringify: canonical`. */
export const byStructure = (call: string): string =>
  `Use fingerprint, or ${call}. Both functions are in 'hashwright/canonical'.`;

/** Runs the owner's `stringify`. `advice` is for a value that JSON cannot hold. */
export function toText(owner: { stringify: StringifyFn }, data: unknown, advice: string): string {
  const isJson = owner.stringify === JSON.stringify || owner.stringify === FIRST_JSON;
  let text: unknown;
  try {
    text = owner.stringify(data);
  } catch (cause) {
    throw isJson ? withAdvice(cause, data, advice) : cause;
  }
  if (isJson) checkJson(data, advice);
  if (typeof text === "string") return isJson ? wellFormedJson(text) : text;
  // Coerced, every object would be "[object Object]", and no result would be one text for all values.
  if (Object(text) === text || (text == null && data !== undefined && text !== data)) {
    fail("The result of stringify", "a string", text);
  }
  return text === undefined ? "" : String(text);
}

/** Adds advice if JSON has failed on a BigInt or a cycle. Engines word that differently, so we look. */
function withAdvice(cause: unknown, data: unknown, advice: string): unknown {
  const { name, message } = Object(cause) as Error;
  if (name !== "TypeError") return cause;
  const ancestors: unknown[] = [];
  let found: string | undefined;
  try {
    JSON.stringify(data, function (this: unknown, _, value: unknown) {
      ancestors.length = ancestors.lastIndexOf(this) + 1;
      if (typeof value === "bigint" || value instanceof BigInt || ancestors.includes(value)) {
        // A request or a query builder has cycles inside it.
        found ??= ancestors.map((one) => adviceByShape(one as object)).find(Boolean) ?? advice;
      }
      ancestors.push(value);
      return value;
    });
  } catch {}
  return found ? new TypeError(`${message}\n${found}`, { cause }) : cause;
}
