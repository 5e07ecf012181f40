// Runs the case whose number is its name. The engine compiles everything afresh for each worker.
import { repeat } from "./repeat.js";

async function run() {
  const load = (name) => import(`/dist/browser/${name}.js`);
  const entries = await Promise.all(["index", "algorithms", "canonical", "placement"].map(load));
  const task = await fetch(`/node_modules/.cache/hot/${self.name}`);
  return repeat(Object.assign({}, ...entries), await task.json());
}

postMessage(await run().catch((error) => `${error}\n${error.stack}`));
