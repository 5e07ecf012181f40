// Runs each js block of a page as a module. A line `expression; // => value` checks a result, and
// `expression; // throws: text` an error.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { fromRoot, runModule } from "./run.js";

const CLAIM = /^(.+);\s+\/\/ (=>|throws:) (.+)$/gm;

/** The pages whose examples import other people's libraries, and so run in test/libraries. */
export const LIBRARY_PAGES = ["docs/libraries.md"];

export const examplesOf = (page) =>
  [...readFileSync(fromRoot(page), "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(
    (match) => match[1],
  );

export async function runExample(code, folder = ".") {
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
  return Number(await runModule(module, [], { cwd: fromRoot(folder) }));
}

export function testExamples(page, folder) {
  it.each(examplesOf(page))("example %# gives what it shows", async (code) => {
    const claims = code.match(/\/\/ (=>|throws:)/g) ?? [];
    expect(claims.length).toBeGreaterThan(0);
    expect(await runExample(code, folder)).toBe(claims.length);
  });
}
