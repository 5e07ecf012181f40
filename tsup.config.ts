import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";

const entry = {
  index: "src/index.ts",
  canonical: "src/canonical.ts",
  algorithms: "src/algorithms.ts",
  placement: "src/placement.ts",
};

/** Points `#platform/*` at the first of these folders of src/platform that has the file. */
const platform = (...folders: string[]): Plugin => ({
  name: "platform",
  setup(build) {
    build.onResolve({ filter: /^#platform\// }, ({ path }) => ({
      path: folders
        .map((folder) => resolve("src/platform", folder, `${path.split("/")[1]}.ts`))
        .find((file) => existsSync(file)),
    }));
  },
});

const common: Options = { entry, target: "es2022", silent: true, removeNodeProtocol: false };

// hash-wasm is a devDependency, so the three modules that we use are bundled and the rest not installed.
function forBundlers(outDir: string, ...folders: string[]): Options[] {
  const options: Options = {
    ...common,
    outDir,
    platform: "browser",
    esbuildPlugins: [platform(...folders)],
  };
  return [
    // hash-wasm runs statements as it loads, which a bundler keeps with any chunk that it uses. As an
    // entry it gets a chunk to itself, and so comes only with `SHA2` and `MD5`.
    {
      ...options,
      format: "esm",
      entry: { ...entry, "hash-wasm": `src/platform/${folders[0]}/hash-wasm.ts` },
    },
    // @noble/hashes is ESM only, which not every loader of CommonJS can require.
    { ...options, format: "cjs", noExternal: [/^@noble/] },
  ];
}

const node: Options = {
  ...common,
  outDir: "dist/node",
  platform: "node",
  // Node needs only two of noble's classes, which is less than it would load to reach them.
  noExternal: [/^@noble/],
  esbuildPlugins: [platform("node")],
};

const browser: Options = {
  ...common,
  outDir: "dist/browser",
  platform: "browser",
  noExternal: [/^hookified/, /^@noble/],
  splitting: false,
  minify: true,
  esbuildPlugins: [platform("portable")],
  esbuildOptions(options) {
    // scripts/build.js writes the licences of the bundled packages to a file.
    options.legalComments = "none";
  },
};

export default defineConfig([
  { ...node, format: "esm" },
  // Split, so that the entry points share their classes. With `treeshake`, Rollup writes the
  // CommonJS. Without it, tsup would use Sucrase, which turns each `?.` into a slow call.
  { ...node, format: "cjs", splitting: true, treeshake: true },
  ...forBundlers("dist/portable", "portable"),
  ...forBundlers("dist/edge", "edge", "portable"),
  { ...browser, format: "esm" },
  {
    ...browser,
    format: "iife",
    entry: { index: entry.index, all: "scripts/all-entries.ts" },
    globalName: "hashwright",
  },
  { ...common, outDir: "dist/types", format: ["esm", "cjs"], dts: { only: true } },
]);
