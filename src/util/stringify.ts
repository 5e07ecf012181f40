import { fail } from "./check.js";

export type StringifyFn = (data: unknown) => string;

/** Runs the owner's `stringify`. Returns undefined where that has no text for the value. */
export function toText(owner: { stringify: StringifyFn }, data: unknown): string | undefined {
  let text: unknown;
  try {
    text = owner.stringify(data);
  } catch (cause) {
    throw owner.stringify === JSON.stringify ? withAdvice(cause) : cause;
  }
  if (typeof text === "string" || text === undefined) return text;
  // Coerced, every object would be "[object Object]".
  return Object(text) === text ? fail("The result of stringify", "a string", text) : String(text);
}

function withAdvice(cause: unknown): unknown {
  const { name, message } = Object(cause) as Error;
  if (name !== "TypeError" || !/bigint|circular|cyclic/i.test(message)) return cause;
  return new TypeError(
    `${message}\nUse { stringify: canonical } from 'hashwright/canonical' to hash it.`,
    { cause },
  );
}
