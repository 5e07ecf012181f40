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

it("keeps the browser entry, which loads nothing eagerly, under 21 KB gzipped", async () => {
  expect((await importsOf("index.js")).filter(({ kind }) => kind !== "dynamic-import")).toEqual([]);
  expect(gzipSync(readFileSync(fromRoot(FOLDER, "index.js"))).length).toBeLessThan(21 * 1024);
});

it.each(readdirSync(fromRoot(FOLDER)).filter((name) => name.endsWith(".js")))(
  "%s has no bare specifier",
  async (name) => {
    expect(
      (await importsOf(name)).filter(({ external, path }) => external && path !== "<runtime>"),
    ).toEqual([]);
  },
);

it("has the licences of all that it bundles in the same folder", () => {
  const read = (...path) => readFileSync(fromRoot(...path), "utf8");
  expect(read(FOLDER, "LICENSE.txt")).toBe(read("LICENSE"));
  for (const name of ["hookified", "@noble/hashes", "hash-wasm"]) {
    expect(read(FOLDER, "THIRD-PARTY-LICENSES.txt")).toContain(
      read("node_modules", name, "LICENSE"),
    );
  }
});
