import { createRequire } from "node:module";
import { vi } from "vitest";
import { fromRoot } from "./run.js";

const folder = process.env.ENTRY_FOLDER;
const require = createRequire(import.meta.url);

function load(name) {
  // The files for Node share chunks, which only `require` can be made to forget.
  if (folder === "dist/node") return require(`../../dist/node/${name}.cjs`);
  return import(
    folder === "src"
      ? `../../src/${name}.ts`
      : `../../${folder}/${name}.js?${Math.random().toString(36).slice(2)}`
  );
}

function forget() {
  vi.resetModules();
  for (const path of Object.keys(require.cache)) {
    if (path.startsWith(fromRoot("dist"))) delete require.cache[path];
  }
}

/** A new copy of the package, which remembers nothing. Test files otherwise share one. */
export async function loadFresh(entries = ["index", "canonical", "algorithms", "placement"]) {
  forget();
  const library = {};
  for (const name of entries) Object.assign(library, await load(name));
  forget();
  return library;
}
