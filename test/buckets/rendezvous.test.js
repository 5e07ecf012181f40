import fc from "fast-check";
import { canonical } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import { describe, expect, it } from "vitest";
import { anyText, list } from "../support/data.js";
import { rankByTheBook } from "../support/oracles.js";
import { dependence, MAX_DEVIATIONS, misfit, tally } from "../support/stats.js";

const KEYS = list(20_000, (i) => `user:${i}`);
const picks = (choices, options, keys = KEYS) => {
  const rendezvous = new Rendezvous(choices, options);
  return keys.map((key) => rendezvous.pick(key));
};

const weight = fc.oneof(fc.constant(1), fc.nat(5), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
const weights = fc
  .dictionary(anyText(6), weight, { minKeys: 1 })
  .filter((record) => Object.values(record).some(Boolean));

it("follows its specification, with pick first in rank", () => {
  fc.assert(
    fc.property(weights, anyText(6), fc.jsonValue(), fc.nat(4), (choices, salt, key, count) => {
      const rendezvous = new Rendezvous(choices, { salt });
      const expected = rankByTheBook(choices, salt, key);
      expect(rendezvous.rank(key)).toEqual(expected);
      expect(rendezvous.rank(key, count)).toEqual(expected.slice(0, count));
      expect(rendezvous.pick(key)).toBe(expected[0]);
    }),
  );
});

it("picks by the same rule on its fast path for equal weights, in any order", () => {
  const names = list(20, (i) => `n${i}`);
  const record = Object.fromEntries(names.map((name) => [name, 1]));
  const keys = KEYS.slice(0, 200);
  const expected = keys.map((key) => rankByTheBook(record, "", key)[0]);
  for (const choices of [names, names.toReversed(), record]) {
    expect(picks(choices, {}, keys)).toEqual(expected);
  }
});

describe("shares", () => {
  it("are within 4% of the mean for 10 equal choices and 100,000 keys", () => {
    const names = list(10, (i) => `cache-${i}`);
    const counts = tally(
      picks(
        names,
        {},
        list(100_000, (i) => `user:${i}`),
      ),
    );
    expect(Math.max(...counts.values())).toBeLessThan(10_400);
  });

  it.each([
    { control: 90, treatment: 10 },
    { a: 1, b: 2, c: 3, d: 0.25 },
    { a: 1e-320, b: 3e-320 },
    { a: 1.5e308, b: 0.5e308 },
  ])("follow the weights %j", (choices) => {
    const largest = Math.max(...Object.values(choices));
    const expected = new Map(Object.entries(choices).map(([name, w]) => [name, w / largest]));
    expect(misfit(picks(choices), expected)).toBeLessThan(MAX_DEVIATIONS);
  });

  it("are even over every order of preference", () => {
    const rendezvous = new Rendezvous([..."abcd"]);
    const orders = KEYS.map((key) => rendezvous.rank(key).join(""));
    const seen = new Map(orders.map((order) => [order, 1]));
    expect(seen.size).toBe(24);
    expect(misfit(orders, seen)).toBeLessThan(MAX_DEVIATIONS);
  });

  it("are nothing at weight 0", () => {
    expect(new Set(picks({ a: 0, b: 1e-300, c: 0 }))).toEqual(new Set(["b"]));
  });

  it("are independent between salts", () => {
    const [first, second] = ["exp-1", "exp-2"].map((salt) => picks([..."abcd"], { salt }));
    expect(dependence(first, second)).toBeLessThan(MAX_DEVIATIONS);
  });
});

it("moves keys only to or from the choice that is added, removed or re-weighted", () => {
  const keys = KEYS.slice(0, 300);
  fc.assert(
    fc.property(weights, weight, weight, (others, a, b) => {
      const [less, more] = [Math.min(a, b), Math.max(a, b)].map((w) =>
        picks(w ? { ...others, "the changed one": w } : others, {}, keys),
      );
      return more.every((name, i) => name === less[i] || name === "the changed one");
    }),
  );
});

it("takes its own stringify, and keeps nothing of its arguments", () => {
  const names = list(50, String);
  const rendezvous = new Rendezvous(names, { stringify: canonical });
  const expected = rankByTheBook(Object.fromEntries(names.map((n) => [n, 1])), "", { a: 1, b: 2 });
  names.length = 0;
  rendezvous.rank({ a: 1, b: 2 }).reverse();
  expect(rendezvous.rank({ b: 2, a: 1 })).toEqual(expected);
  expect(Object.isFrozen(rendezvous)).toBe(true);
});

it.each([
  [[], /at least one choice/],
  [{}, /at least one choice/],
  [["a", "b", "a"], /Duplicate choice 'a'/],
  [{ a: 0, b: 0 }, /above zero/],
  [{ a: 1, b: -1 }, /weight of 'b'/],
  [{ a: Infinity }, /weight of 'a'/],
  [{ a: Number.NaN }, /weight of 'a'/],
  [{ a: "1" }, /weight of 'a'/],
  [[1], /Each choice must be a string/],
  ["ab", /choices must be/],
  [new Map([["a", 1]]), /choices must be/],
])("refuses the choices %j", (choices, message) => {
  expect(() => new Rendezvous(choices)).toThrow(message);
});

it("refuses a bad salt, count or key", () => {
  expect(() => new Rendezvous(["a"], { salt: 1 })).toThrow(/salt/);
  const rendezvous = new Rendezvous(["a"]);
  expect(() => rendezvous.rank("k", -1)).toThrow(/count/);
  const silent = new Rendezvous(["a"], { stringify: () => undefined });
  expect(() => silent.pick("k")).toThrow(/result of stringify must be/);
  expect(() => rendezvous.pick(1n)).toThrow("new Rendezvous(choices, { stringify: canonical })");
  expect(rendezvous.pick("k")).toBe("a");
});

it("gives a tie to the name that sorts first", () => {
  // A search found that these two have the same draw for this key.
  const [names, key] = [["s76674", "s78007"], "key"];
  for (const [first, second] of [names, names.toReversed()]) {
    expect(rankByTheBook({ [first]: 1 + 1e-15, [second]: 1 }, "", key)[0]).toBe(first);
    const rendezvous = new Rendezvous([first, second]);
    expect([rendezvous.pick(key), rendezvous.rank(key)]).toEqual([names[0], names]);
  }
});
