// The benchmark's own check that a row gets the hits that it claims.
import { Hashery as Theirs } from "hashery";
import { Hashery as Ours } from "hashwright";
import { describe, expect, it } from "vitest";
import { checkHits } from "../../benchmark/hits.ts";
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
