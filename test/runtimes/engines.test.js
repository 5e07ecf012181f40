// The pinned outputs and the cases of ./pages/behaviour.js, in each browser engine.
import { beforeAll, describe, expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { oracles } from "../support/oracles.js";
import { scratchFolder } from "../support/run.js";
import { ENGINES, reportOf } from "./engines.js";
import { CASES } from "./pages/behaviour.js";

const folder = scratchFolder();

describe.each(Object.keys(ENGINES))("%s", (engine) => {
  let outcomes;
  beforeAll(async () => {
    outcomes = JSON.parse(await reportOf(engine, "behaviour", folder));
  });

  it("gives the pinned outputs", async () => {
    expectPinned(await reportOf(engine, "module", folder));
  });

  it.each(Object.keys(CASES))("%s", (name) => {
    const [, expected] = CASES[name];
    const outcome = typeof expected === "function" ? expected(oracles, engine) : expected;
    expect(outcomes[name]).toEqual(
      outcome instanceof RegExp ? expect.stringMatching(outcome) : outcome,
    );
  });
});
