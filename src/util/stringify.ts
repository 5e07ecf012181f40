import { fail } from "./check.js";
import { BY_STRUCTURE, checkJson } from "./json-loss.js";
import { wellFormedJson } from "./text.js";

export type StringifyFn = (data: unknown) => string;

/** A polyfill or a spy may replace the global after an instance has taken this one. */
const FIRST_JSON = JSON.stringify;

/** Runs the owner's `stringify`. Returns undefined where that has no text for the value. */
export function toText(owner: { stringify: StringifyFn }, data: unknown): string | undefined {
  const isJson = owner.stringify === JSON.stringify || owner.stringify === FIRST_JSON;
  let text: unknown;
  try {
    text = owner.stringify(data);
  } catch (cause) {
    throw isJson ? withAdvice(cause, data) : cause;
  }
  if (isJson) checkJson(data);
  if (typeof text === "string") return isJson ? wellFormedJson(text) : text;
  if (text === undefined) return text;
  // Coerced, every object would be "[object Object]".
  return Object(text) === text ? fail("The result of stringify", "a string", text) : String(text);
}

/** Whether JSON fails on a BigInt or a cycle. Each engine words that in its own way, so we look. */
function hasBigIntOrCycle(data: unknown): boolean {
  const ancestors: unknown[] = [];
  let found = false;
  try {
    JSON.stringify(data, function (this: unknown, _, value: unknown) {
      ancestors.length = ancestors.lastIndexOf(this) + 1;
      found ||= typeof value === "bigint" || value instanceof BigInt || ancestors.includes(value);
      ancestors.push(value);
      return value;
    });
  } catch {}
  return found;
}

function withAdvice(cause: unknown, data: unknown): unknown {
  const { name, message } = Object(cause) as Error;
  if (name !== "TypeError" || !hasBigIntOrCycle(data)) return cause;
  return new TypeError(`${message}\n${BY_STRUCTURE}.`, { cause });
}
