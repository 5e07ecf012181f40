import { hash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import outputs from "../pinned/outputs.json";
import { noise } from "../support/data.js";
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

it.each([
  ...MAJORS.map((major) => [`Node ${major}`, async (args) => run(await findNode(major), args)]),
  ["Bun", (args) => run(BUN, ["--no-install", ...args])],
  [
    "Deno",
    (args) =>
      runDeno([`--allow-read=${folder}`, "--allow-net=127.0.0.1", "--allow-env", ...args], folder),
  ],
])("%s gives a Node stream to a digest alone", async (_, start) => {
  const [path, bytes] = [join(folder, "streamed"), noise(300_000)];
  writeFileSync(path, bytes);
  const digest = hash("sha256", bytes);
  const expected = {
    alone: digest,
    "behind a pipe": ["done", "refused"],
    "beside a pipe": [digest, "refused"],
    "beside a loop": [digest, "refused"],
    "beside a 'readable' listener": [digest, "refused"],
    "beside a 'data' listener": ["refused", "refused"],
    "before a pipe": [digest, "refused"],
    "before a 'data' listener": [digest, "refused"],
    "before an earlier iterator": [digest, "refused"],
    "with an encoding": expect.stringContaining("has an encoding"),
  };
  expect(JSON.parse(await start(["test/support/streams.js", path]))).toEqual({
    file: expected,
    chunks: expected,
    gunzip: expected,
    request: digest,
  });
});

it("Node 26 checks a value as deep as its JSON goes", async () => {
  const code = `import { Hashery } from "hashwright";
    console.log(await new Hashery().toHash(Array(1e5).fill().reduce((inner) => [inner], 0)));`;
  expect(await run(await findNode(26), ["--input-type=module", "--eval", code])).toBe(
    `${hash("sha256", `${"[".repeat(1e5)}0${"]".repeat(1e5)}`)}\n`,
  );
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

it("Bun's fs.Stats, which is a class of the host, counts in toHash by its fields", async () => {
  const code = `import { statSync } from "node:fs";
    import { Hashery } from "hashwright";
    const stats = statSync(".");
    console.log(JSON.stringify([await new Hashery().toHash(stats), JSON.stringify(stats)]));`;
  const [digest, json] = JSON.parse(await run(BUN, ["--no-install", "--eval", code]));
  expect(digest).toBe(hash("sha256", json));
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
  const stored = expect.stringMatching(/^TypeError: .*createDigestStream/);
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
