const CANONICAL = "Use fingerprint, or { stringify: canonical }, from 'hashwright/canonical'.";

function remedyFor(type: string): string {
  if (type === "Promise") return "Await it first.";
  if (/^(Blob|File)$/.test(type)) return "Use digest() for its bytes, or fingerprintAsync.";
  if (/^(ReadableStream|AsyncGenerator)$/.test(type)) return "Use digest() for its bytes.";
  if (type.endsWith("Buffer") || type === "DataView") return "Use digest() for its bytes.";
  if (type === "FormData") return "Use fingerprintAsync from 'hashwright/canonical'.";
  if (/^(Map|Set|RegExp|Error|DOMException|Headers|URLSearchParams)$/.test(type)) return CANONICAL;
  return "Hash the data in it that matters.";
}

/** For a value whose text is `{}`: a warning, if it is one of those that JSON cannot see into. */
export function jsonAdvice(value: unknown): string | undefined {
  if (typeof value !== "object" || !value || "toJSON" in value) return undefined;
  // A Proxy around a plain object is not asked for a tag that it does not have.
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return undefined;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === "Object") return undefined;
  return `JSON cannot see into this ${type}, so it hashes as {}. ${remedyFor(type)}`;
}
