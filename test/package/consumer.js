import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot, run } from "../support/run.js";

export const tool = (name) => fromRoot("test/package/node_modules/.bin", name);

/** Makes a project with these fields in its package.json, and these other files. */
export function project(folder, name, fields, files = {}) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  const all = { "package.json": JSON.stringify({ name, private: true, ...fields }), ...files };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(cwd, file), text);
  return cwd;
}

/** The same, with what it depends on installed by npm. */
export async function consumer(folder, name, fields) {
  const cwd = project(folder, name, fields);
  await run("npm", ["install", "--no-audit", "--no-fund"], { cwd });
  return cwd;
}
