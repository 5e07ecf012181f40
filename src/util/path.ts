// Where a part of a value stands, as errors and `diff` give it: `$.user["first name"][2]`.

import { quote } from "./text.js";

/** The step to a property. */
export function keySegment(key: string | symbol): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}

/** Joins steps that are listed innermost first. A very long path loses its middle. */
export function toPath(segments: string[]): string {
  const steps = segments.map((one) => (one.length > 200 ? `${one.slice(0, 200)}…` : one)).reverse();
  if (steps.length > 40) steps.splice(20, steps.length - 40, "…");
  return `$${steps.join("")}`;
}
