import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import outputs from "../pinned/outputs.json";
import { run, scratchFolder } from "../support/run.js";
import { node, PROJECT } from "./project.js";

const HERMES = join(PROJECT, "node_modules/hermes-engine-cli/linux64-bin/hermes");

/** The cases whose input the bare VM cannot make, and what it lacks for them. */
const SKIPPED = {
  Blob: "Blob, File, FormData",
  errors: "AggregateError, DOMException",
  web: "URL, URLSearchParams, FormData",
  headers: "Headers",
  locale: "Intl",
  Source: "a function's source",
};

const folder = scratchFolder();
const bundle = await node(["native/bundle.js"]);

function save(name, code) {
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

it("Metro takes the build without hash-wasm", () => {
  expect(bundle).toContain("crc64nvme");
  expect(bundle).not.toContain("Hash_Update");
});

it("Metro's bundle on Node", async () => {
  expect(JSON.parse(await node([save("node.cjs", bundle)]))).toEqual(outputs);
});

it("Metro's bundle on Hermes 0.12, with no polyfills", async () => {
  const skip = Object.keys(SKIPPED);
  const file = save("hermes.js", `globalThis.SKIP = ${JSON.stringify(skip)};\n${bundle}`);
  const printed = await run(HERMES, ["-w", file]);
  if (!printed.startsWith("{")) throw new Error(printed);
  const isSkipped = (name) =>
    name.includes("Blob") || name.endsWith(" File") || skip.includes(name.replace(/^\w+ /, ""));
  expect(JSON.parse(printed)).toEqual(
    Object.fromEntries(Object.entries(outputs).filter(([name]) => !isSkipped(name))),
  );
});

it("Source refuses a function of Hermes, which prints as bytecode", async () => {
  const file = save(
    "source.js",
    `globalThis.SKIP = ["Blob", "errors", "web", "headers", "locale"];\n${bundle}`,
  );
  expect(await run(HERMES, ["-w", file])).toMatch(/^TypeError: Cannot hash a function .*no source/);
});
