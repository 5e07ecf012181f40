import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pack } from "../support/pack.js";
import { fromRoot, run } from "../support/run.js";

/** Installs the packed build in ./project, with a copy of the pinned cases that imports it. */
export default async function setup() {
  const cwd = fromRoot("test/apps/project");
  for (const made of ["out", "pinned", "node_modules/hashwright"]) {
    rmSync(join(cwd, made), { recursive: true, force: true });
  }
  const { tarball, remove } = await pack();
  await run("npm", ["install", "--no-save", "--no-audit", "--no-fund", tarball], { cwd });
  remove();
  cpSync(fromRoot("test/pinned"), join(cwd, "pinned"), { recursive: true });
}
