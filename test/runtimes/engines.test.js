// The pinned outputs and the cases of ./pages/behaviour.js, in each browser engine.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { oracles } from "../support/oracles.js";
import { scratchFolder } from "../support/run.js";
import { visit } from "./browsers.js";
import { ENGINES } from "./engines.js";
import { CASES } from "./pages/behaviour.js";

const folder = scratchFolder();

describe.each(Object.keys(ENGINES))("%s", (engine) => {
  async function reportOf(page) {
    let close;
    const open = async (url) => {
      close = await ENGINES[engine](url, mkdtempSync(join(folder, "home-")));
    };
    return (await visit(page, open).finally(() => close?.())).report;
  }

  let outcomes;
  beforeAll(async () => {
    outcomes = JSON.parse(await reportOf("behaviour"));
  });

  it("gives the pinned outputs", async () => {
    expectPinned(await reportOf("module"));
  });

  it.each(Object.keys(CASES))("%s", (name) => {
    const [, expected] = CASES[name];
    const outcome = typeof expected === "function" ? expected(oracles, engine) : expected;
    expect(outcomes[name]).toEqual(
      outcome instanceof RegExp ? expect.stringMatching(outcome) : outcome,
    );
  });
});
