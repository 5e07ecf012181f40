import { Hashery } from "hashwright";
import { describe, expect, it } from "vitest";
import { list } from "../support/data.js";
import { optIn, syncShas } from "../support/providers.js";
import { dependence, MAX_DEVIATIONS, unevenness } from "../support/stats.js";

const hashery = new Hashery({ providers: [...optIn(), ...syncShas()], cache: { enabled: false } });

describe.each(hashery.names)("%s", (algorithm) => {
  it.each([
    ["records", (i) => ({ userId: `user${i}` })],
    ["integers", (i) => i],
    ["strided keys", (i) => `order:${i * 1024}:eu`],
  ])("spreads %s evenly", (_, makeKey) => {
    const keys = list(10_000, makeKey);
    for (const [mapping, size] of [...[2, 11, 16, 33, 101].map((n) => ["even", n]), ["jump", 11]]) {
      const numbers = keys.map((key) =>
        hashery.toNumberSync(key, { algorithm, mapping, max: size - 1 }),
      );
      expect(unevenness(numbers, size), `${mapping} over ${size}`).toBeLessThan(MAX_DEVIATIONS);
    }
  });

  it.each([2, 10])("keeps experiments of %i groups independent", (size) => {
    const [a, c] = ["a", "c"].map((exp) =>
      list(5000, (u) => hashery.toNumberSync({ exp, u }, { algorithm, max: size - 1 })),
    );
    expect(dependence(a, c)).toBeLessThan(MAX_DEVIATIONS);
  });
});

it("is the mixing that passes those tests: plain modulo of djb2 fails them", () => {
  const plain = (key, max) => hashery.toNumberSync(key, { mapping: "modulo", max });
  expect(
    unevenness(
      list(10_000, (i) => plain({ userId: `user${i}` }, 10)),
      11,
    ),
  ).toBeGreaterThan(20);
  const [a, c] = ["a", "c"].map((exp) => list(5000, (u) => plain({ exp, u }, 1)));
  expect(dependence(a, c)).toBeGreaterThan(20);
});
