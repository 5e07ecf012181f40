// @ts-check
// Usage: run-ts.js <file.ts> [arguments]. Runs a program of the benchmark, as Node 20 reads no TypeScript.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [entry] = process.argv.splice(2, 1);
const outfile = resolve("benchmark/out/program.js");
const alias = { "hashwright/canonical": resolve("dist/node/canonical.js") };
await build({
  entryPoints: [entry],
  outfile,
  alias,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
});
await import(pathToFileURL(outfile).href);
