// What the cases expect. It runs once, in the test's own process, and never loads the library.
import { jump } from "jump-gouache";
import { fmix32 } from "../../support/oracles.js";

export { plain } from "../../structure/plain.js";
export { ofJson, ofParts, ofText, rankByTheBook } from "../../support/oracles.js";

export const toBase64 = (hex) => Buffer.from(hex, "hex").toString("base64");

/** The steps of docs/placement.md, for a 32-bit digest with weak low bits. */
export function numberOf(hex, { min, max, mapping }) {
  const [key, size] = [Number.parseInt(hex, 16), max - min + 1];
  if (mapping === "modulo") return min + (key % size);
  return min + (mapping === "jump" ? jump(BigInt(fmix32(key)), size) : fmix32(key) % size);
}

/** The first number that JSON would write as null, as text. */
export function firstNonFinite(value) {
  let found;
  JSON.stringify(value, (_, part) => {
    if (typeof part === "number" && !Number.isFinite(part)) found ??= String(part);
    return part;
  });
  return found;
}
