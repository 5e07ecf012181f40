import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { fromRoot } from "../support/run.js";

const FOLDER = "dist/browser";

async function importsOf(name) {
  const options = { bundle: true, write: false, metafile: true, packages: "external" };
  const entry = `${FOLDER}/${name}`;
  const { metafile } = await build({
    ...options,
    absWorkingDir: fromRoot(),
    entryPoints: [entry],
    format: "esm",
  });
  return metafile.inputs[entry].imports;
}

const scriptsIn = (folder) =>
  readdirSync(fromRoot(folder), { recursive: true }).filter((name) => /\.c?js$/.test(name));

it("keeps the browser entry under 25.75 KB gzipped", () => {
  expect(gzipSync(readFileSync(fromRoot(FOLDER, "index.js"))).length).toBeLessThan(25.75 * 1024);
});

it("has a browser file for each entry point, two for script tags, and no other", () => {
  const names = ["algorithms", "all.global", "canonical", "index.global", "index", "placement"];
  expect(scriptsIn(FOLDER).sort()).toEqual(names.map((name) => `${name}.js`));
});

it.each(scriptsIn(FOLDER))("%s imports nothing", async (name) => {
  expect((await importsOf(name)).filter(({ path }) => path !== "<runtime>")).toEqual([]);
});

it.each(["node", "portable", "edge", "browser"])("dist/%s has no import() or fetch()", (name) => {
  const scripts = scriptsIn(`dist/${name}`);
  const loads = (script) =>
    /\b(import|importScripts|fetch)\s*\(/.test(
      readFileSync(fromRoot("dist", name, script), "utf8"),
    );
  expect(scripts).toContain("index.js");
  expect(scripts.filter(loads)).toEqual([]);
});

it("has the licences of all that it bundles in the same folder", () => {
  const read = (...path) => readFileSync(fromRoot(...path), "utf8");
  expect(read(FOLDER, "LICENSE.txt")).toBe(read("LICENSE"));
  for (const name of ["hookified", "@noble/hashes", "hash-wasm"]) {
    expect(read(FOLDER, "THIRD-PARTY-LICENSES.txt")).toContain(
      read("node_modules", name, "LICENSE"),
    );
  }
});
