import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { consumer } from "./consumer.js";

const folder = scratchFolder();
const NEWEST = "node_modules/typescript";
const OLDEST = "test/package/node_modules/typescript-oldest";

const projectWith = (name, dependencies) =>
  consumer(folder, name, {
    dependencies: { hashwright: `file:${inject("tarball")}`, ...dependencies },
  });

const [bare, node20, node24] = await Promise.all([
  projectWith("bare"),
  projectWith("node20", { "@types/node": "20" }),
  projectWith("node24", { "@types/node": "24" }),
]);

const DOM = { lib: ["ES2022", "DOM"] };
const NODE = { types: ["node"] };
const ALL = ["typed", "typed-extend", "typed-web", "typed-node"];

it.each([
  ["neither DOM nor Node types", bare, ALL.slice(0, 2), {}, NEWEST],
  ["the DOM's types", bare, ALL.slice(0, 3), { ...DOM, module: "Preserve" }, NEWEST],
  ["@types/node 20", node20, ALL, NODE, NEWEST],
  ["@types/node 24", node24, ALL, NODE, NEWEST],
  ["the DOM's types and @types/node 24", node24, ALL, { ...DOM, ...NODE }, NEWEST],
  ["the DOM's types, on the oldest TypeScript", bare, ALL.slice(0, 3), DOM, OLDEST],
])("types hold for a strict consumer with %s", async (_, cwd, fixtures, options, compiler) => {
  const files = fixtures.flatMap((name) =>
    [`${name}.mts`, `${name}.cts`].map((file) => {
      copyFileSync(fromRoot(`test/package/fixtures/${name}.ts`), join(cwd, file));
      return file;
    }),
  );
  for (const exactOptionalPropertyTypes of [false, true]) {
    const compilerOptions = {
      ...{ strict: true, exactOptionalPropertyTypes, noEmit: true },
      ...{ target: "ES2022", module: "Node16", lib: ["ES2022"], types: [] },
      ...options,
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    expect(await run(process.execPath, [fromRoot(compiler, "bin/tsc")], { cwd })).toBe("");
  }
});

it("the manual names the oldest TypeScript that is tested", () => {
  const { version } = JSON.parse(readFileSync(fromRoot(OLDEST, "package.json"), "utf8"));
  const release = version.replace(/\.\d+$/, "");
  expect(readFileSync(fromRoot("docs/runtimes.md"), "utf8")).toContain(`TypeScript ${release} `);
});
