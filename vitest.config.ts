import { dirname, resolve } from "node:path";
import { defineConfig } from "vitest/config";

const here = (path: string): string => resolve(import.meta.dirname, path);

const UNITS = "test/{core,stream,structure,buckets,providers,util}/*.test.js";

/** The unit tests import the package by name, so that they can run on any form of it. */
function unit(name: string, platform: string, entry: (name: string) => string, include = UNITS) {
  return {
    resolve: {
      alias: [
        { find: /^#platform/, replacement: here(`src/platform/${platform}`) },
        { find: /^hashwright$/, replacement: here(entry("index")) },
        ...["canonical", "algorithms", "placement"].map((path) => ({
          find: `hashwright/${path}`,
          replacement: here(entry(path)),
        })),
      ],
    },
    test: {
      name,
      include: [include],
      env: { ENTRY_FOLDER: dirname(entry("index")), PLATFORM: platform },
      // A process for each file would double the time.
      isolate: false,
      setupFiles: ["test/support/setup.js"],
      server: { deps: { external: [/\/dist\//] } },
      testTimeout: 60_000,
    },
  };
}

function suite(name: string, include: string, minutes: number, globalSetup: string[] = []) {
  const limit = minutes * 60_000;
  return {
    test: { name, include: [include], globalSetup, testTimeout: limit, hookTimeout: limit },
  };
}

const source = (name: string): string => `src/${name}.ts`;

/** These need no build. */
const onSource = [unit("node", "node", source), unit("portable-source", "portable", source)];

/** These need a build, and most need more, which their scripts in package.json see to. */
const others = [
  // The portable code as it is shipped: bundled and minified.
  unit("portable", "portable", (name) => `dist/browser/${name}.js`),
  unit("libraries", "node", (name) => `dist/node/${name}.js`, "test/libraries/*.test.js"),
  suite("built", "test/built/*.test.js", 2),
  suite("examples", "test/examples/*.test.js", 2),
  suite("slow", "test/slow/*.test.js", 20),
  suite("browser", "test/runtimes/{chromium,digest,playground}.test.js", 3),
  suite("runtimes", "test/runtimes/*.test.js", 5, ["test/runtimes/setup.js"]),
  suite("package", "test/package/*.test.js", 10, ["test/package/setup.js"]),
  suite("apps", "test/apps/*.test.js", 10, ["test/apps/setup.js"]),
];

const namesProjects = process.argv.some((argument) => argument.startsWith("--project"));

export default defineConfig({
  test: {
    // The default leaves one core idle, which on two cores is half.
    maxWorkers: "100%",
    projects: namesProjects ? [...onSource, ...others] : onSource,
    coverage: {
      include: ["src/**/*.ts"],
      reporter: ["text-summary", "html"],
      thresholds: { statements: 96 },
    },
  },
});
