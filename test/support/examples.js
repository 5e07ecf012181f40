// Runs each js block of a page as a module. A line `expression; // => value` checks a result, and
// `expression; // throws: text` an error.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { fromRoot, runModule } from "./run.js";
import { SEQUELS } from "./sequels.js";

const CLAIM = /^(.+);\s+\/\/ (=>|throws:) (.+)$/gm;

/** The pages whose examples import other people's libraries, and so run in test/libraries. */
export const LIBRARY_PAGES = ["docs/libraries.md", "docs/recipes.md"];

export const textOf = (page) => readFileSync(fromRoot(page), "utf8");

/** Blocks marked `javascript` are for browsers, and run in test/runtimes. */
export function examplesOf(page, language = "js") {
  const block = new RegExp(`^\`{3}${language}\\n(.*?)^\`{3}`, "gms");
  return [...textOf(page).matchAll(block)].map((match) => match[1]);
}

/** The example of a page that has `text` in it. */
export const recipeOf = (page, text) => examplesOf(page).find((code) => code.includes(text));

/** `compile` may rewrite the module, and `flags` are for Node. */
export async function runExample(code, folder = ".", compile = String, flags = []) {
  const checked = code
    .replace(CLAIM, (_, expression, kind, expected) =>
      kind === "=>"
        ? `assert.deepEqual(${expression}, ${expected}); checks++;`
        : `await assert.rejects(async () => ${expression}, (e) => String(e).startsWith(${JSON.stringify(expected)})); checks++;`,
    )
    .replace(/from "hashwright(?:\/(\w+))?"/g, (given, name = "index") =>
      folder === "." ? given : `from "${pathToFileURL(fromRoot(`dist/node/${name}.js`))}"`,
    );
  const module = `import assert from "node:assert/strict"; let checks = 0;\n${checked}\nconsole.log(checks);`;
  return Number(await runModule(compile(module), flags, { cwd: fromRoot(folder) }));
}

/** These need a compiler or a server, which test/libraries or test/apps gives them. */
const RUN_ELSEWHERE = /\$state\(|withKey|originalUrl|_handleFile|webpackConfigHook/;

export function testExamples(page, folder) {
  const examples = examplesOf(page);
  for (const [text, sequel] of Object.entries(SEQUELS[page] ?? {})) {
    const index = examples.findIndex((code) => code.includes(text));
    if (index < 0) throw new Error(`No example of ${page} has ${text}`);
    examples[index] += sequel;
  }
  it.each(examples.filter((code) => !RUN_ELSEWHERE.test(code)))(
    "example %# gives what it shows",
    async (code) => {
      const claims = code.match(/\/\/ (=>|throws:)/g) ?? [];
      expect(claims.length).toBeGreaterThan(0);
      expect(await runExample(code, folder)).toBe(claims.length);
    },
  );
}
