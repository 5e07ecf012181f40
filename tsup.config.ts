import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";

const entry = {
  index: "src/index.ts",
  canonical: "src/canonical.ts",
  algorithms: "src/algorithms.ts",
  placement: "src/placement.ts",
};

/** Points `#platform/*` at one folder of src/platform. */
const platform = (folder: "node" | "portable"): Plugin => ({
  name: "platform",
  setup(build) {
    build.onResolve({ filter: /^#platform\// }, ({ path }) => ({
      path: resolve("src/platform", folder, `${path.split("/")[1]}.ts`),
    }));
  },
});

/**
 * Leaves stream hashing and the SHA fallback to files of their own, fetched on first use. They
 * are built whole: split chunks would cost every page more requests and compress worse.
 */
const onDemand: Plugin = {
  name: "on-demand",
  setup(build) {
    build.onResolve({ filter: /\/(digest|sha)\.js$/ }, ({ path, kind }) => {
      if (kind === "dynamic-import") return { path, external: true };
      return path === "../stream/digest.js" ? { path: resolve("src/stream/on-demand.ts") } : null;
    });
  },
};

const common: Options = { entry, target: "es2022", silent: true, removeNodeProtocol: false };

const node: Options = {
  ...common,
  outDir: "dist/node",
  platform: "node",
  esbuildPlugins: [platform("node")],
};

const portable: Options = {
  ...common,
  outDir: "dist/portable",
  platform: "browser",
  esbuildPlugins: [platform("portable")],
};

/** Private members: ours and hookified's. */
const PRIVATE = /^_|^(validateHookName|checkDeprecatedHook|sendToEventLogger)$/;

const LETTERS = "etrnsioahculdfpgmyvwbkxzjqETRNSIOAHCULDFPGMYVWBKXZJQ";
/** Short, but not so short that a field of a user's subclass would have the same name. */
const privateName = (n: number): string => `${"$".repeat(1 + n / 52)}${LETTERS[n % 52]}`;

const browser: Options = {
  ...portable,
  outDir: "dist/browser",
  noExternal: [/^hookified/, /^@noble/],
  splitting: false,
  minify: "terser",
  esbuildOptions(options) {
    options.minifySyntax = true;
    // scripts/build.js writes the licences of the bundled packages to a file.
    options.legalComments = "none";
  },
  terserOptions: {
    ecma: 2020,
    // reduce_funcs would turn hot functions into closures that are made anew on every call.
    compress: { passes: 3, reduce_funcs: false },
    mangle: { properties: { regex: PRIVATE, nth_identifier: { get: privateName } } },
  },
};

export default defineConfig([
  { ...node, format: ["esm", "cjs"] },
  { ...portable, format: "esm" },
  // @noble/hashes is ESM only, which not every loader of CommonJS can require.
  { ...portable, format: "cjs", noExternal: [/^@noble/] },
  {
    ...browser,
    format: "esm",
    entry: { ...entry, digest: "src/stream/digest.ts", sha: "src/platform/portable/sha.ts" },
    esbuildPlugins: [platform("portable"), onDemand],
    terserOptions: { ...browser.terserOptions, module: true },
  },
  { ...browser, format: "iife", entry: { index: entry.index }, globalName: "hashwright" },
  { ...common, outDir: "dist/types", format: ["esm", "cjs"], dts: { only: true } },
]);
