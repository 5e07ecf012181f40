import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { LIBRARY_PAGES, runExample, testExamples } from "../support/examples.js";
import { fromRoot } from "../support/run.js";

const docs = readdirSync(fromRoot("docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", "CONTRIBUTING.md", ...docs.map((name) => `docs/${name}`)];

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(fromRoot(page), "utf8");

  if (!LIBRARY_PAGES.includes(page)) testExamples(page);

  it("has no broken link", () => {
    const links = [...text.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map((match) => match[1]);
    const broken = links.filter((link) => {
      const [file, anchor] = link.split("#");
      const path = file ? fromRoot(dirname(page), file) : fromRoot(page);
      return (
        !existsSync(path) || (anchor && !anchorsOf(readFileSync(path, "utf8")).includes(anchor))
      );
    });
    expect(broken).toEqual([]);
  });
});

it("fails an example that shows a wrong result", async () => {
  await expect(runExample("1 + 1; // => 3")).rejects.toThrow(/AssertionError/);
  await expect(runExample("null.a; // throws: RangeError")).rejects.toThrow(/AssertionError/);
});
