import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { LIBRARY_PAGES, runExample, testExamples } from "../support/examples.js";
import { brokenLinks, pagesIn } from "../support/links.js";
import { fromRoot } from "../support/run.js";

describe.each(pagesIn(fromRoot()))("%s", (page) => {
  if (!LIBRARY_PAGES.includes(page)) testExamples(page);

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
