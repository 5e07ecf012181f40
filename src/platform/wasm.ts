/**
 * Compiles a small module from base64, and gives its functions and its memory. Undefined with no
 * WebAssembly, no SIMD, or a policy against compiling.
 */
export function instantiate<Kernel>(base64: string): [Kernel, Uint8Array] | undefined {
  try {
    const binary = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    return [exports as Kernel, new Uint8Array((exports.memory as WebAssembly.Memory).buffer)];
  } catch {
    return undefined;
  }
}
