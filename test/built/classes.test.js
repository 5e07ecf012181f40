import { expect, it } from "vitest";
import { runModule } from "../support/run.js";

const load = (folder, extension) => `
  import { createRequire } from "node:module";
  const load = ${extension === "cjs" ? "createRequire(import.meta.url)" : "(path) => import(path)"};
  const library = {};
  for (const name of ["index", "algorithms", "placement"]) {
    Object.assign(library, await load(\`./dist/${folder}/\${name}.${extension}\`));
  }`;

// esbuild renames a class that names itself in its own body. See CONTRIBUTING.md.
it.each(
  ["node", "portable", "edge"].flatMap((folder) => ["js", "cjs"].map((end) => [folder, end])),
)("each class in dist/%s/*.%s has the name that it is exported by", async (folder, extension) => {
  const code = `${load(folder, extension)}
      const classes = Object.entries(library).filter(([name]) => /^[A-Z]/.test(name));
      console.log(JSON.stringify(classes.map(([name, Class]) => [name, Class.name])));`;
  const names = JSON.parse(await runModule(code));
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter(([exported, own]) => exported !== own)).toEqual([]);
});

it.each(["js", "cjs"])(
  "the entry points of dist/node/*.%s share their classes",
  async (extension) => {
    const code = `${load("node", extension)} console.log(new library.SHA2() instanceof library.WebCrypto);`;
    expect(await runModule(code)).toBe("true\n");
  },
);
