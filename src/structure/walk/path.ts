import { quote } from "../../util/text.js";
import type { Key } from "../forms/keys.js";

/** The step to a property in a path such as `$.user["first name"]`. */
export function keySegment(key: Key): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}
