// The server runtimes that this folder's package.json installs.
import { join } from "node:path";
import { fromRoot, run } from "../support/run.js";

const installed = (path) => fromRoot("test/runtimes/node_modules", path);

export const BUN = installed("@oven/bun-linux-x64/bin/bun");
export const WORKERD = installed("@cloudflare/workerd-linux-64/bin/workerd");

/** Runs a script in Deno, which keeps its own files in `folder`. */
export function runDeno(args, folder) {
  const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(folder, "deno") };
  const all = ["run", "--no-lock", "--no-prompt", "--cached-only", ...args];
  return run(installed("@deno/linux-x64-glibc/deno"), all, { env });
}
