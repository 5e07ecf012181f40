import { compileModule } from "svelte/compiler";
import { describe, expect, it } from "vitest";
import { examplesOf, LIBRARY_PAGES, runExample, testExamples } from "../support/examples.js";

describe.each(LIBRARY_PAGES)("%s", (page) => testExamples(page, "test/libraries"));

it.each([
  ["server", []],
  ["client", ["--conditions=browser"]],
])("the recipe for Svelte holds on the %s", async (generate, flags) => {
  const recipe = examplesOf("docs/libraries.md").find((code) => code.includes("$state("));
  const compile = (code) => compileModule(code, { generate }).js.code;
  expect(await runExample(recipe, "test/libraries", compile, flags)).toBe(3);
});
