import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { scratchFolder } from "../support/run.js";
import { bin, node, PROJECT } from "./project.js";

const REPORT = join(scratchFolder(), "report.json");

async function reportOf(args, TIMERS) {
  rmSync(REPORT, { force: true });
  await node(args, { REPORT, TIMERS });
  return readFileSync(REPORT, "utf8");
}

// Only our cases become CommonJS. Jest finds and loads the package itself.
await build({
  stdin: {
    contents: 'export * from "./pinned/library.js"; export * from "./pinned/report.js";',
    resolveDir: PROJECT,
  },
  bundle: true,
  packages: "external",
  format: "cjs",
  outfile: join(PROJECT, "out/pinned.cjs"),
});

describe.each(["never", "before", "after"])("with fake timers installed %s we load", (timers) => {
  it.each([
    ["node", {}],
    ["jsdom", { subtle: false }],
  ])("Jest with %s", async (testEnvironment, facts) => {
    const config = {
      testEnvironment,
      roots: ["jest"],
      testRegex: "spec\\.cjs$",
      moduleFileExtensions: ["js", "cjs"],
      transform: {},
      fakeTimers: { enableGlobally: timers === "before" },
    };
    expectPinned(await reportOf([bin("jest"), "--config", JSON.stringify(config)], timers), facts);
  });

  it.each(["jsdom", "happy-dom"])("Vitest with %s", async (environment) => {
    expectPinned(await reportOf([bin("vitest"), "run", "--environment", environment], timers));
  });
});
