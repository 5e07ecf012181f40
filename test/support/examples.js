// Runs each js or ts block of a page as a module. A line `expression; // => value` checks a result, and
// `expression; // throws: text` an error.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";
import { fromRoot, runModule } from "./run.js";
import { SEQUELS } from "./sequels.js";

export const CLAIM = /^(.+);\s+\/\/ (=>|throws:) (.+)$/gm;

/** The pages whose examples import other people's libraries, and so run in test/libraries. */
export const LIBRARY_PAGES = ["docs/libraries.md", "docs/migrating.md", "docs/recipes.md"];

export const textOf = (page) => readFileSync(fromRoot(page), "utf8");

/** The examples of a page, as they are printed. */
export const examplesOf = (page) =>
  [...textOf(page).matchAll(/^`{3}(js|ts)\n(.*?)^`{3}/gms)].map(([, language, code]) => ({
    language,
    code,
  }));

/** This keeps the comments, and also the imports that only a sequel uses. */
function toJavaScript({ language, code }) {
  const compilerOptions = { target: "ESNext", module: "Preserve", verbatimModuleSyntax: true };
  return language === "js" ? code : ts.transpileModule(code, { compilerOptions }).outputText;
}

function findExample(page, text) {
  const found = examplesOf(page).find(({ code }) => code.includes(text));
  if (!found) throw new Error(`No example of ${page} has ${text}`);
  return found;
}

/** The example of a page that has `text` in it, as JavaScript. */
export const recipeOf = (page, text) => toJavaScript(findExample(page, text));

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

/** These need a compiler, a server or a browser, which other suites give them. */
const RUN_ELSEWHERE = /\$state\(|withKey|_handleFile|onmessage/;

export function testExamples(page, folder) {
  const sequels = new Map(
    Object.entries(SEQUELS[page] ?? {}).map(([text, more]) => [findExample(page, text).code, more]),
  );
  it.each(examplesOf(page).filter(({ code }) => !RUN_ELSEWHERE.test(code)))(
    "example %# gives what it shows",
    async (example) => {
      const sequel = sequels.get(example.code) ?? "";
      const claims = (example.code + sequel).match(/\/\/ (=>|throws:)/g) ?? [];
      expect(claims.length).toBeGreaterThan(0);
      expect(await runExample(toJavaScript(example) + sequel, folder)).toBe(claims.length);
    },
  );
}
