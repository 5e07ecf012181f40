import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { recipeOf } from "../support/examples.js";
import { ofJson, ofText, rankByTheBook } from "../support/oracles.js";
import { fromRoot } from "../support/run.js";
import { bin, node, PROJECT, shownBy } from "./project.js";

const webpack = (...args) => node(["bundled/webpack.js", ...args]);

it("webpack, for a browser", async () => {
  await webpack("./bundled/main.js", "web", "out/webpack");
  copyFileSync(join(PROJECT, "bundled/index.html"), join(PROJECT, "out/webpack/index.html"));
  expectPinned(await shownBy("out/webpack"));
});

it("webpack, for Node", async () => {
  await webpack("./pinned/print.js", "node", "out/webpack-node");
  expectPinned(await node(["out/webpack-node/main.cjs"]));
});

it.each([
  ["web", "main.js"],
  ["node", "main.cjs"],
])("webpack, of fingerprint alone for %s", async (target, file) => {
  await webpack("./bundled/small.js", target, "out/small");
  expect(await node([`out/small/${file}`])).toBe(`${ofText("SHA-256", 'Uint8Array("01")')}\n`);
});

describe("webpack, for a context with no page", () => {
  async function runBundle(...hook) {
    await webpack("./bundled/workflow.js", "web", "out/workflow", ...hook);
    const context = {};
    runInNewContext(readFileSync(join(PROJECT, "out/workflow/main.js"), "utf8"), context);
    return [...context.results];
  }

  it("fails unconfigured, with the error that the manual quotes", async () => {
    const message = await runBundle().catch((error) => error.message);
    const manual = readFileSync(fromRoot("docs/runtimes.md"), "utf8").replaceAll("\n", " ");
    expect(manual).toContain(`fails with "${message}"`);
  });

  it("gives the sync calls' results with the manual's hook", async () => {
    const hook = recipeOf("docs/runtimes.md", "webpackConfigHook");
    expect(await runBundle(`data:text/javascript,${encodeURIComponent(hook)}`)).toEqual([
      ofText("SHA-256", "é"),
      ofText("xxh3", "x".repeat(300_000)),
      ofText("SHA-256", '{"a":Set[1],"b":Date(0)}'),
      ofJson("djb2", { a: 1 }),
      ofText("crc32", "abc"),
      rankByTheBook({ a: 1, b: 1 }, "", "key")[0],
    ]);
  });
});

it("Vite", async () => {
  await node([bin("vite"), "build", "bundled", "--base", "./", "--outDir", "../out/vite"]);
  expectPinned(await shownBy("out/vite"));
});
