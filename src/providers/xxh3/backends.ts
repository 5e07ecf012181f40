import { toView } from "../../util/bytes.js";
import { BINARY } from "./binary.js";
import { Engine, type Kernel } from "./engine.js";
import { createJsKernel } from "./js.js";
import { MEMORY_SIZE } from "./layout.js";

let js: Engine | undefined;
let best: Engine | undefined;

export function jsEngine(): Engine {
  if (!js) {
    const memory = new Uint8Array(MEMORY_SIZE);
    js = new Engine("js", createJsKernel(toView(memory)), memory);
  }
  return js;
}

function compile(): Engine | undefined {
  try {
    const binary = Uint8Array.from(atob(BINARY), (char) => char.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    const { buffer } = exports.memory as WebAssembly.Memory;
    return new Engine("wasm", exports as unknown as Kernel, new Uint8Array(buffer));
  } catch {
    // No WebAssembly, no SIMD, or a policy against compiling. `backend` tells the user.
    return undefined;
  }
}

/** WebAssembly where it works, compiled on the first call; JavaScript elsewhere. */
export function bestEngine(): Engine {
  best ??= compile() ?? jsEngine();
  return best;
}
