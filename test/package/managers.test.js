import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { project, tool } from "./consumer.js";

const folder = scratchFolder();

// A repository of the working tree, so that changes are tested before they are committed.
const repository = join(folder, "hashwright.git");
const git = (...args) => run("git", ["--git-dir", repository, "--work-tree", fromRoot(), ...args]);
await run("git", ["init", "--bare", repository]);
await git("add", "--all");
await git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot");
const url = `git+${pathToFileURL(repository)}`;
const commit = (await git("rev-parse", "HEAD")).trim();

// Yarn has a cache by file name, and does not follow npm's choice of registry.
const env = {
  YARN_CACHE_FOLDER: join(folder, "yarn"),
  YARN_REGISTRY: (await run("npm", ["config", "get", "registry"])).trim(),
};

describe.each([
  ["a tarball", inject("tarball"), {}],
  [
    "a git URL",
    url,
    { "pnpm-workspace.yaml": `allowBuilds:\n  "hashwright@${url}#${commit}": true\n` },
  ],
])("from %s", (kind, spec, files) => {
  it.each([
    ["npm", "npm", "install"],
    ["pnpm", tool("pnpm"), "add"],
    ["yarn", tool("yarn"), "add"],
  ])("%s installs a package that gives the pinned outputs", async (name, program, command) => {
    const cwd = project(folder, `${name}-${kind.split(" ")[1]}`, { type: "module" }, files);
    await run(program, [command, spec], { cwd, env });
    cpSync(fromRoot("test/pinned"), join(cwd, "pinned"), { recursive: true });
    expectPinned(await run(process.execPath, ["pinned/print.js"], { cwd }));
  });
});

it("every dependency of a clone accepts this Node", async () => {
  const files = ["package.json", "package-lock.json"].map((name) => [
    name,
    readFileSync(fromRoot(name)),
  ]);
  const cwd = project(folder, "engines", {}, Object.fromEntries(files));
  const args = ["ci", "--engine-strict", "--ignore-scripts", "--dry-run"];
  expect(await run("npm", args, { cwd })).toMatch(/added \d+ packages/);
});
