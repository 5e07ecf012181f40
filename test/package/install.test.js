import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { brokenLinks, pagesIn } from "../support/links.js";
import { fromRoot, run, runModule, scratchFolder } from "../support/run.js";
import { consumer, tool } from "./consumer.js";

const tarball = inject("tarball");
const folder = scratchFolder();
const ENTRIES = ["", "/canonical", "/algorithms", "/placement"].map((path) => `hashwright${path}`);

const packed = await consumer(folder, "packed", {
  dependencies: { hashwright: `file:${tarball}` },
});

describe("installed", () => {
  const cwd = packed;
  cpSync(fromRoot("test/pinned"), join(cwd, "pinned"), { recursive: true });
  writeFileSync(join(cwd, "pinned/package.json"), '{"type": "module"}');

  it.each(["await import", "require"])("every entry point works through %s", async (load) => {
    for (const entries of [ENTRIES, [...ENTRIES, "hashwright/browser"]]) {
      const code = `
        import { createRequire } from "node:module";
        import { report } from "./pinned/report.js";
        const require = createRequire(import.meta.url);
        console.log(await report(Object.assign({}, ${entries.map((name) => `${load}("${name}")`)})));`;
      // Without the flag, require() could pass by loading an ES module.
      expectPinned(await runModule(code, ["--no-experimental-require-module"], { cwd }));
    }
  });

  it("every link of the manual has its target", () => {
    const root = join(cwd, "node_modules/hashwright");
    expect(pagesIn(root)).toEqual(pagesIn(fromRoot()));
    expect(pagesIn(root).flatMap((page) => brokenLinks(root, page))).toEqual([]);
  });

  it("Hashery is a Hookified", async () => {
    const code = `
      import { Hashery } from "hashwright";
      import { Hookified } from "hookified";
      console.log(new Hashery() instanceof Hookified);`;
    expect(await runModule(code, [], { cwd })).toBe("true\n");
  });
});

describe("checkers", () => {
  it("publint is clean", async () => {
    expect(await run(tool("publint"), ["run", tarball, "--strict"])).toContain("All good");
  });

  it("@arethetypeswrong/cli is clean", async () => {
    expect(await run(tool("attw"), [tarball, "--no-definitely-typed"])).toContain(
      "No problems found",
    );
  });
});

describe("a browser bundle", () => {
  /** The files that left code in it, and what it still imports. */
  async function bundle(contents) {
    const { metafile, warnings, outputFiles } = await build({
      stdin: { contents, resolveDir: packed },
      bundle: true,
      platform: "browser",
      format: "esm",
      write: false,
      metafile: true,
    });
    expect(warnings).toEqual([]);
    const [{ inputs, imports }] = Object.values(metafile.outputs);
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
    return { files: files.join("\n"), imports, text: outputFiles[0].text };
  }

  it("of everything pulls in no Node built-in", async () => {
    const { files, imports } = await bundle(
      ENTRIES.map((name) => `export * from "${name}";`).join(""),
    );
    expect(imports).toEqual([]);
    expect(files).toMatch(/hookified/);
    expect(files).toMatch(/sha2/);
    expect(files).not.toMatch(/hashwright\/dist\/node/);
  });

  it.each([
    ["Hashery", "hashwright", []],
    ["fingerprintAsync", "hashwright/canonical", []],
    ["sha256, sha512, md5, crc32, HMAC, Multipart, XXH3", "hashwright/algorithms", []],
    ["SHA2", "hashwright/algorithms", ["sha256", "sha512"]],
    ["MD5", "hashwright/algorithms", ["md5"]],
  ])("of %s from %s has of hash-wasm's modules %j", async (names, entry, modules) => {
    const { text } = await bundle(`export { ${names} } from "${entry}";`);
    const found = text.matchAll(/var name\S* = "(\w+)";\s+var data\S* = "AGFzbQ/g);
    expect(Array.from(found, ([, name]) => name)).toEqual(modules);
    expect(text.includes("Mutex")).toBe(modules.length > 0);
  });

  it("of fingerprint has no SHA-1 or SHA-512", async () => {
    const { text } = await bundle('export { fingerprint } from "hashwright/canonical";');
    expect(["_SHA256", "_SHA512", "_SHA1"].map((name) => text.includes(name))).toEqual([
      true,
      false,
      false,
    ]);
  });

  // These guard against accidents, with up to a tenth to spare. They are no goal.
  it.each([
    ["Hashery", "hashwright", "browser", 25.75],
    ["Hashery", "hashwright", "workerd", 25],
    ["Hashery", "hashwright", "edge-light", 25],
    ["Hashery", "hashwright", "react-native", 25],
    ["fingerprint", "hashwright/canonical", "browser", 17.5],
    ["fingerprintAsync", "hashwright/canonical", "browser", 21.5],
    ["sha256", "hashwright/algorithms", "browser", 6],
    ["md5", "hashwright/algorithms", "browser", 5],
    ["HMAC", "hashwright/algorithms", "browser", 9],
    ["SHA2", "hashwright/algorithms", "browser", 21],
    ["MD5", "hashwright/algorithms", "browser", 10],
  ])("of %s from %s for %s is under %d KB gzipped", async (name, entry, condition, limit) => {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${name} } from "${entry}";`, resolveDir: packed },
      conditions: [condition],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(limit * 1024);
  });

  it.each([
    ["diff", '"removed"'],
    ["Instance", "Object.fromEntries"],
    ["Source", "[code.name, String(code)]"],
    ["fingerprintAsync", "getReader()"],
  ])("of fingerprint alone leaves out the code of %s", async (name, trace) => {
    const textOf = async (one) =>
      (await bundle(`export { ${one} } from "hashwright/canonical";`)).text;
    expect(await textOf(name)).toContain(trace);
    expect(await textOf("fingerprint")).not.toContain(trace);
  });

  it("of sha256 alone has no Hashery and no other algorithm", async () => {
    const { text } = await bundle('export { sha256 } from "hashwright/algorithms";');
    expect(text).toContain("_SHA256");
    expect(text).not.toMatch(/Hookified|class extends Hooks|_SHA512|_MD5|AGFzbQ/);
  });

  it("of DJB2 alone leaves hookified and SHA-2 out", async () => {
    const { files } = await bundle('export { DJB2 } from "hashwright";');
    expect(files).toMatch(/hashwright/);
    expect(files).not.toMatch(/hookified|noble/);
  });
});
