import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { ofText } from "../support/oracles.js";
import { bin, node, PROJECT, shownBy } from "./project.js";

const webpack = (entry, target, folder) => node(["bundled/webpack.js", entry, target, folder]);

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

it("Vite", async () => {
  await node([bin("vite"), "build", "bundled", "--base", "./", "--outDir", "../out/vite"]);
  expectPinned(await shownBy("out/vite"));
});
