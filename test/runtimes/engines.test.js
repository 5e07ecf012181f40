// The pinned outputs and the cases of ./pages/behaviour.js, in each browser engine.
import { beforeAll, describe, expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { ofText, oracles } from "../support/oracles.js";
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

  it("shows in the playground what belongs to the controls that Back restores", async () => {
    const { typed, example, kept, anew } = JSON.parse(await reportOf(engine, "back", folder));
    const base64 = Buffer.from(ofText("SHA-256", '{"mine":1}'), "hex").toString("base64");
    expect(typed).toEqual({
      controls: ['{"mine":1}', "base64", "7", "Your own"],
      locked: false,
      fingerprint: base64,
      code: expect.stringContaining("const value = { mine: 1 };"),
      bars: 7,
    });
    expect(anew).toEqual(typed);
    expect(example).toEqual({
      controls: ["{ id: 7n }", "hex", "11", "A BigInt"],
      locked: true,
      fingerprint: ofText("SHA-256", '{"id":7n}'),
      code: expect.stringContaining("const value = { id: 7n };"),
      bars: 11,
    });
    expect(kept).toEqual(['{"mine":1}', "[2]", "SHA-512", "md5"]);
  });

  it.each(Object.keys(CASES))("%s", (name) => {
    const [, expected] = CASES[name];
    const outcome = typeof expected === "function" ? expected(oracles, engine) : expected;
    expect(outcomes[name]).toEqual(
      outcome instanceof RegExp ? expect.stringMatching(outcome) : outcome,
    );
  });
});
