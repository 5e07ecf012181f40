// The benchmark's own check that a row gets the hits that it claims.
import { Hashery as Theirs } from "hashery";
import { Hashery as Ours } from "hashwright";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { checkHits } from "../../benchmark/hits.ts";
import { measure } from "../../benchmark/measure.ts";
import { Bench } from "../../benchmark/node_modules/tinybench/dist/index.js";
import { list } from "../support/data.js";

describe.each([
  ["hashwright", Ours],
  ["hashery 4", Theirs],
])("the hits of %s", (name, Hashery) => {
  async function check(count, hits) {
    const [hashery, inputs] = [new Hashery(), list(count, (id) => ({ id }))];
    const pass = async () => inputs.map((input) => hashery.toHashSync(input));
    await pass();
    await checkHits({ inputs, caches: { [name]: { cache: hashery.cache, hits } } }, name, pass);
  }

  it("pass where they are as the row says", async () => {
    await expect(check(1000, "all")).resolves.toBeUndefined();
    await expect(check(20_000, "none")).resolves.toBeUndefined();
  });

  it("fail a row of new input that repeats, and one of repeats that misses", async () => {
    await expect(check(3600, "none")).rejects.toThrow(`${name} had 3600 hits in 3600 calls`);
    await expect(check(20_000, "all")).rejects.toThrow(`${name} had 0 hits in 20000 calls`);
  });
});

describe("a row of new values", () => {
  function measureRow() {
    const hashery = new Ours();
    return measure({
      inputs: list(1000, (id) => ({ id })),
      renew: (input, id) => Object.assign(input, { id }),
      caches: { hashwright: { cache: hashery.cache, hits: "none" } },
      contenders: { hashwright: (input) => hashery.toHashSync(input) },
    });
  }

  it("is measured", async () => {
    expect((await measureRow()).hashwright).toBeGreaterThan(0);
  });

  it("fails if its timed passes do not renew their inputs", async () => {
    const { add } = Bench.prototype;
    const spy = vi.spyOn(Bench.prototype, "add").mockImplementation(function (name, run, options) {
      return add.call(this, name, run, { ...options, beforeEach: undefined });
    });
    onTestFinished(() => spy.mockRestore());
    await expect(measureRow()).rejects.toThrow("hashwright had 1000 hits in 1000 calls");
  });
});
