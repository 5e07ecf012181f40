import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { ofJson, ofText, oracles, rankByTheBook } from "../support/oracles.js";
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

const BYTES = Buffer.alloc(1e6, 7);
/** What ./project/bundled/long.js gives. */
const LONG = ["SHA-256", "SHA-512", "md5", "crc32"].map((name) => oracles[name](BYTES)).join(" ");

it("webpack, for a context with no page", async () => {
  await webpack("./bundled/workflow.js", "web", "out/workflow");
  const context = {};
  runInNewContext(readFileSync(join(PROJECT, "out/workflow/main.js"), "utf8"), context);
  expect([...context.results]).toEqual([
    ofText("SHA-256", "é"),
    ofText("xxh3", "x".repeat(300_000)),
    ofText("SHA-256", '{"a":Set[1],"b":Date(0)}'),
    ofJson("djb2", { a: 1 }),
    ofText("crc32", "abc"),
    rankByTheBook({ a: 1, b: 1 }, "", "key")[0],
  ]);
  expect(await context.long).toBe(LONG);
});

it.each(["es", "iife", "umd"])("Rollup, as one file in the format %s", async (format) => {
  const file = `out/rollup/${format}.${format === "es" ? "mjs" : "cjs"}`;
  const options = ["--file", file, "--format", format, "--plugin", "node-resolve"];
  await node([bin("rollup"), "bundled/print-long.js", ...options, "--failAfterWarnings"]);
  expect(await node([file])).toBe(`${LONG}\n`);
});

/** Two versions are installed, and either may own the link in .bin. */
const vite = (name, root, out) =>
  node([
    `node_modules/${name}/bin/vite.js`,
    "build",
    root,
    "--base",
    "./",
    "--outDir",
    join(PROJECT, out),
  ]);

it("Vite", async () => {
  await vite("vite", "bundled", "out/vite");
  expectPinned(await shownBy("out/vite"));
});

it.each(["vite7", "vite"])("a Worker, built by the package %s", async (name) => {
  await vite(name, "bundled/worker", `out/${name}-worker`);
  expect(await shownBy(`out/${name}-worker`)).toBe(LONG);
});
