import { instantiate } from "../../platform/wasm.js";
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
  const made = instantiate<Kernel>(BINARY);
  return made && new Engine("wasm", ...made);
}

/** WebAssembly where it works, compiled on the first call; JavaScript elsewhere. */
export function bestEngine(): Engine {
  best ??= compile() ?? jsEngine();
  return best;
}
