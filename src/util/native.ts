/** The name in a native function's source. A bound function or a Proxy has none, or another. */
export function nativeName(value: unknown): string | undefined {
  if (typeof value !== "function") return undefined;
  const source = Function.prototype.toString.call(value);
  return /^[^({]*?(\w*)\([^{]*\{\s*\[native code\]\s*\}\s*$/.exec(source)?.[1];
}
