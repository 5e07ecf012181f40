// The released formats, built from git history.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { fromRoot } from "./run.js";

/** The commit of each format. Add a line with each release. */
export const RELEASES = {
  1: "a714bf6",
  2: "1590117",
  3: "c4075b0",
  4: "2ffb640",
  5: "3b6b40f",
  6: "ad149c6",
  7: "a510002",
  8: "d4b5008",
  9: "dcdfddb",
};

/** For each version in CHANGELOG.md, the release before it. Both write the last of those formats. */
export const BEFORE = { "0.2.0": "38e5bfe", "0.3.0": "e2c2a04" };

export const NO_HISTORY = "This clone lacks the released commits. Run `git fetch --unshallow`.";

const git = (...args) =>
  execFileSync("git", args, { cwd: fromRoot(), stdio: "pipe", maxBuffer: 2 ** 26 });

/** False in a shallow clone, or outside git. */
export function hasCommit(commit) {
  try {
    git("cat-file", "-e", `${commit}^{commit}`);
    return true;
  } catch {
    return false;
  }
}

/** The exports of a release's main and canonical entry points and of any `more`, as built for Node. */
export async function loadRelease(commit, more = []) {
  // Under node_modules it finds our dependencies, and Vitest leaves its code alone.
  const folder = fromRoot("node_modules/.cache/releases", commit);
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: git("archive", commit, "src") });
  const canonical = existsSync(join(folder, "src/canonical.ts")) ? "canonical" : "canonical/index";
  const outfile = join(folder, "release.mjs");
  await build({
    stdin: {
      contents: ["index", canonical, ...more]
        .map((name) => `export * from "./src/${name}.ts";`)
        .join(""),
      resolveDir: folder,
    },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    alias: { "#platform": join(folder, "src/platform/node") },
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}
