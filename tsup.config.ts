import { readFileSync } from "node:fs";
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

/** The browser files that are fetched on first use. */
const lazy = {
  digest: "src/stream/digest.ts",
  sha: "src/platform/portable/sha.ts",
  crc32: "src/platform/portable/crc32.ts",
  "hash-wasm": "src/platform/portable/hash-wasm.ts",
};

/**
 * Leaves some of those to files of their own. They are built whole: split chunks would cost every
 * page more requests and compress worse.
 */
const onDemand = (names: string[]): Plugin => ({
  name: "on-demand",
  setup(build) {
    build.onResolve({ filter: new RegExp(`/(${names.join("|")})\\.js$`) }, ({ path, kind }) => {
      if (kind === "dynamic-import") return { path, external: true };
      return path === "../stream/digest.js" ? { path: resolve("src/stream/on-demand.ts") } : null;
    });
  },
});

/** The members of Hookified that src/core replaces, and never calls. */
const OVERRIDDEN = "throwOnEmitError|emit|sendToEventLogger|hook|hookSync|onceHook|prependOnceHook";

/** Cuts those from the bundle, and the cases of its onHook that ours has dealt with before. */
const withoutOverridden: Plugin = {
  name: "without-overridden",
  setup(build) {
    const member = new RegExp(`^\\t(async |get |set )?(${OVERRIDDEN})\\(.*?^\\t}$`, "gms");
    build.onLoad({ filter: /hookified.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(member, "")
        .replace('typeof hookOrEvent === "string"', "false")
        .replace("entry.id = entry.id ?? crypto.randomUUID();", ""),
    }));
  },
};

const common: Options = { entry, target: "es2022", silent: true, removeNodeProtocol: false };

const node: Options = {
  ...common,
  outDir: "dist/node",
  platform: "node",
  esbuildPlugins: [platform("node")],
};

// hash-wasm is a devDependency, so the five modules that we use are bundled and the rest not installed.
const portable: Options = {
  ...common,
  outDir: "dist/portable",
  platform: "browser",
  // Next.js fails an edge build that names WebAssembly.compile, though we catch its refusal there.
  define: {
    "WebAssembly.compile": "globalThis.WebAssembly.compile",
    "WebAssembly.instantiate": "globalThis.WebAssembly.instantiate",
  },
  esbuildPlugins: [platform("portable")],
};

/** Private members, ours and hookified's, and those of the classes behind the cache. */
const PRIVATE =
  /^_|^(validateHookName|checkDeprecatedHook|owners|claimKeys|reveal|takeOver|isOut|renew|notice|countEviction)$/;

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
    compress: { passes: 3, hoist_funs: true, reduce_funcs: false },
    mangle: { properties: { regex: PRIVATE, nth_identifier: { get: privateName } } },
  },
};

const { index, ...others } = entry;

const modules: Options = {
  ...browser,
  format: "esm",
  esbuildPlugins: [platform("portable"), onDemand(Object.keys(lazy)), withoutOverridden],
  terserOptions: { ...browser.terserOptions, module: true },
};

/** The functions that a hash in dist/browser/index.js runs, and that have one caller. */
const HOT = ["checkRange", "toText", "encodeInto", "invokeQuoted", "crcByTables", "checkEncoding"];

export default defineConfig([
  // Node needs only noble's MD5 class, which is less than it would load to reach it.
  { ...node, format: ["esm", "cjs"], noExternal: [/^@noble/] },
  { ...portable, format: "esm" },
  // @noble/hashes is ESM only, which not every loader of CommonJS can require.
  { ...portable, format: "cjs", noExternal: [/^@noble/] },
  { ...modules, entry: { ...others, ...lazy } },
  {
    ...modules,
    entry: { index },
    // The file with a size limit has its cold functions inlined. The minifier would inline hot ones too.
    terserOptions: {
      ...modules.terserOptions,
      compress: { passes: 3, hoist_funs: true, top_retain: HOT },
    },
  },
  {
    ...browser,
    format: "iife",
    entry: { index, all: "scripts/all-entries.ts" },
    globalName: "hashwright",
    // Each works alone. These two only add speed, if they are served beside it.
    esbuildPlugins: [platform("portable"), onDemand(["crc32", "hash-wasm"])],
  },
  { ...common, outDir: "dist/types", format: ["esm", "cjs"], dts: { only: true } },
]);
