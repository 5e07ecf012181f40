import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  CLAIM,
  examplesOf,
  LIBRARY_PAGES,
  runExample,
  testExamples,
  textOf,
} from "../support/examples.js";
import { brokenLinks, pagesIn } from "../support/links.js";
import { fromRoot } from "../support/run.js";

function formatted({ language, code }) {
  const args = [fromRoot("node_modules/@biomejs/biome/bin/biome"), "format"];
  const options = { cwd: fromRoot(), input: code, encoding: "utf8" };
  return execFileSync(process.execPath, [...args, `--stdin-file-path=a.${language}`], options);
}

const linesOver = (width, text) => text.split("\n").filter((line) => line.length > width);

describe.each(pagesIn(fromRoot()))("%s", (page) => {
  if (!LIBRARY_PAGES.includes(page)) testExamples(page);

  it.each(examplesOf(page))("example %# is formatted as the source is", (example) => {
    expect(example.code).toBe(formatted(example));
    expect(linesOver(100, example.code.replace(CLAIM, ""))).toEqual([]);
  });

  it("has its prose wrapped at 120 columns", () => {
    const prose = textOf(page).replace(/^`{3}.*?^`{3}|^(\||!\[)[^\n]*/gms, "");
    expect(linesOver(120, prose)).toEqual([]);
  });

  it("marks its code only with languages that these tests know", () => {
    const marks = textOf(page).match(/^`{3}\w+/gm) ?? [];
    expect(marks.filter((mark) => !/`(js|ts|sh|html|text)$/.test(mark))).toEqual([]);
  });

  it("has no broken link", () => {
    expect(brokenLinks(fromRoot(), page)).toEqual([]);
  });
});

// From the built types, as that is what an editor shows.
const hovers = readdirSync(fromRoot("dist/types"))
  .filter((name) => name.endsWith(".d.ts"))
  .flatMap((name) => {
    const text = readFileSync(fromRoot("dist/types", name), "utf8").replace(/^ *\* ?/gm, "");
    const pattern = /@example\n`{3}js\n(.*?)`{3}\n\/\n\s*(?:declare \w+ )?(\w+)/gs;
    return [...text.matchAll(pattern)].map(([, code, call]) => [call, code]);
  });

it("has an example on hover for each main call", () => {
  const main = `createFingerprint digest digestSync fingerprint fingerprintAsync pick sha256
    toHash toHashSync toNumber toNumberSync`;
  expect(hovers.map(([call]) => call).sort()).toEqual(main.split(/\s+/));
});

it.each(hovers)("the example of %s gives what it shows", async (_, code) => {
  expect(await runExample(code)).toBe(1);
});

it("fails an example that shows a wrong result", async () => {
  await expect(runExample("1 + 1; // => 3")).rejects.toThrow(/AssertionError/);
  await expect(runExample("null.a; // throws: RangeError")).rejects.toThrow(/AssertionError/);
});
