import { hash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import outputs from "../pinned/outputs.json";
import { recipeOf } from "../support/examples.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { findNode, MAJORS } from "./nodes.js";
import { BUN, runDeno, WORKERD } from "./servers.js";

const PRINT = "test/pinned/print.js";
const folder = scratchFolder();

it.each(MAJORS)("Node %i", async (major) => {
  const node = await findNode(major);
  expect(await run(node, ["--version"])).toMatch(`v${major}.`);
  expectPinned(await run(node, [PRINT]));
});

it("Node 26 passes the unit tests", async () => {
  const vitest = ["node_modules/vitest/vitest.mjs", "run", "--project", "node"];
  expect(await run(await findNode(26), vitest)).toMatch(/Tests +\d+ passed/);
});

it("Node 26 gives JSON.rawJSON the text that the manual lists under strict", async () => {
  const code = `import { canonical } from "hashwright/canonical";
    console.log(canonical(JSON.rawJSON("5"), { strict: true }));`;
  const printed = await run(await findNode(26), ["--input-type=module", "--eval", code]);
  expect(JSON.parse(printed)).toEqual({ rawJSON: "5" });
});

it("Bun", async () => {
  expectPinned(await run(BUN, ["--no-install", PRINT]));
});

it("Bun tells files on disk apart by the recipe that counts only their bytes", async () => {
  for (const [name, text] of ["a1", "b1", "c2"]) writeFileSync(join(folder, name), text);
  const code = `${recipeOf("docs/recipes.md", "keyOfForm")}
    const keys = ["a", "b", "c"].map((name) => {
      const form = new FormData();
      form.append("photo", Bun.file(${JSON.stringify(folder)} + "/" + name));
      return keyOfForm(form);
    });
    console.log(JSON.stringify(await Promise.all(keys)));`;
  const printed = await run(BUN, ["--no-install", "--eval", code]);
  const keyOf = (text) => hash("sha256", `[["photo",{"bytes":"${hash("sha256", text)}"}]]`);
  expect(JSON.parse(printed)).toEqual(["1", "1", "2"].map(keyOf));
});

it("Bun stores no short body for a fetch beside a digest", async () => {
  const code = `import { Readable } from "node:stream";
    import { Hashery } from "hashwright";
    import { createGunzip, gzipSync } from "node:zlib";
    const answer = (request) => request.text().then(({ length }) => new Response(length), () => new Response());
    const results = [];
    for (const open of [() => Readable.from(["a", "bc"]), () => createGunzip().end(gzipSync("abc"))]) {
      const [body, { url }] = [open(), Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: answer })];
      const digest = new Hashery().digest(body);
      const stored = fetch(url, { method: "PUT", body }).then((reply) => reply.text(), String);
      results.push([await digest, await stored]);
    }
    console.log(JSON.stringify(results));
    process.exit();`;
  const stored = expect.stringMatching(/^3$|^TypeError: .*createDigestStream/);
  expect(JSON.parse(await run(BUN, ["--no-install", "--eval", code]))).toEqual(
    Array(2).fill([hash("sha256", "abc"), stored]),
  );
});

it("Deno, with no permissions", async () => {
  expectPinned(await runDeno([PRINT], folder));
});

it("workerd, which forbids compiling WebAssembly", async () => {
  const contents = `
    import { library } from "./library.js";
    import { report } from "./report.js";
    export default { test: async () => console.log(await report(library)) };`;
  await build({
    stdin: { contents, resolveDir: fromRoot("test/pinned") },
    bundle: true,
    logLevel: "error",
    format: "esm",
    conditions: ["workerd", "worker"],
    outfile: join(folder, "worker.js"),
  });
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "pinned", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-01-01",
    ))]);`,
  );
  // Its FormData names an appended Blob after the field, where the standard names it "blob".
  const form = `FormData(["data",File("data","","${hash("sha256", "a")}")])`;
  expectPinned(await run(WORKERD, ["test", "config.capnp"], { cwd: folder }), {
    backend: "js",
    outputs: {
      ...outputs,
      "fingerprintAsync Blob with no name in a FormData": hash("sha256", form),
    },
  });
});
