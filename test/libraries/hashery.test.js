import fc from "fast-check";
import { Hashery as Theirs } from "hashery";
import { Hashery } from "hashwright";
import { describe, expect, it } from "vitest";
import { anyText, noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";

const SYNC = ["crc32", "djb2", "fnv1", "murmur"];
const ALL = ["SHA-256", "SHA-384", "SHA-512", ...SYNC];

describe("beside hashery 4", () => {
  it.each(ALL)("gives the same %s digests", async (algorithm) => {
    const [ours, theirs] = [new Hashery(), new Theirs()];
    const values = fc.oneof(fc.jsonValue(), anyText(), fc.constant(undefined));
    await fc.assert(
      fc.asyncProperty(values, fc.option(fc.nat(140), { nil: undefined }), async (v, maxLength) => {
        const options = { algorithm, maxLength };
        const expected = await theirs.toHash(v, options);
        expect(await ours.toHash(v, options)).toBe(expected);
        if (SYNC.includes(algorithm)) expect(ours.toHashSync(v, options)).toBe(expected);
      }),
    );
  });

  it("has the same defaults", async () => {
    const [ours, theirs] = [new Hashery(), new Theirs()];
    for (const key of ["names", "defaultAlgorithm", "defaultAlgorithmSync", "parse", "stringify"]) {
      expect(ours[key]).toEqual(theirs[key]);
    }
    expect(await ours.toHash({ a: 1 })).toBe(await theirs.toHash({ a: 1 }));
    expect(ours.toHashSync({ a: 1 })).toBe(theirs.toHashSync({ a: 1 }));
    expect(await ours.toNumber({ a: 1 })).toBe(await theirs.toNumber({ a: 1 }));
  });

  it("has its phrases in the messages about a missing default", async () => {
    async function messagesOf(Class) {
      const [bare, messages] = [new Class({ includeBase: false }), []];
      await bare.on("warn", (message) => messages.push(message)).toHash(1);
      const asyncOnly = new Class({ defaultAlgorithmSync: "SHA-256" }).on("warn", () => {});
      const refusal = (async () => asyncOnly.toHashSync(1, { algorithm: "tiger" }))();
      return [...messages, await refusal.catch(({ message }) => message)];
    }
    const [warning, refusal] = await messagesOf(Theirs);
    const phrases = /'SHA-256' not found\. Falling back/;
    expect(warning).toMatch(phrases);
    expect(await messagesOf(Hashery)).toEqual([
      expect.stringMatching(phrases),
      expect.stringContaining(refusal.split(".")[0]),
    ]);
  });

  it("has all of its exports and public members", async () => {
    const [ours, theirs] = await Promise.all([import("hashwright"), import("hashery")]);
    // Its types declare mapHashToRange private.
    const isPublic = (key) => key[0] !== "_" && key !== "mapHashToRange";
    for (const [name, Class] of Object.entries(theirs)) {
      const members = Object.getOwnPropertyNames(Class.prototype).filter(isPublic);
      const instance = new ours[name]();
      expect([name, members.filter((key) => !(key in instance))]).toEqual([name, []]);
    }
  });
});

it.each(new Theirs().names)("'modulo' equals hashery 4 for %s", async (algorithm) => {
  const [ours, theirs] = [new Hashery({ mapping: "modulo" }), new Theirs()];
  const small = fc.tuple(fc.integer(), fc.nat()).map(([min, width]) => [min, min + width]);
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      small,
      fc.integer({ min: 1, max: 70 }),
      async (value, [min, max], hashLength) => {
        const options = { algorithm, min, max, hashLength };
        expect(await ours.toNumber(value, options)).toBe(await theirs.toNumber(value, options));
      },
    ),
  );
});

it.each(SYNC)("gives the %s of hashery 4 for bytes, as our oracle does", (name) => {
  const [ours, theirs] = [new Hashery(), new Theirs()].map((one) => one.providers.get(name));
  for (const length of [...Array(300).keys(), 16_385, 65_537, 200_000]) {
    const bytes = noise(length);
    expect([ours.toHashSync(bytes), oracles[name](bytes)]).toEqual(
      Array(2).fill(theirs.toHashSync(bytes)),
    );
  }
});

describe("hooks, as in hashery 4", () => {
  const same = async (scenario) => expect(await scenario(Hashery)).toEqual(await scenario(Theirs));
  const changeData = (context) => Object.assign(context, { data: "changed" });

  it.each(["hook", "hookSync", "beforeHook", "afterHook"])("call an override of %s", (method) =>
    same(async (Base) => {
      const calls = [];
      class Traced extends Base {
        [method](event, context) {
          calls.push([event, { ...context }]);
          context.data = "changed";
          return super[method](event, context);
        }
      }
      return [await new Traced().toHash(1), new Traced().toHashSync(1), calls];
    }),
  );

  it.each(["onceHook", "prependOnceHook"])("are removed by removeHook after %s", (add) =>
    same(async (Base) => {
      const hashery = new Base();
      const hook = { event: "before:toHash", handler: changeData };
      hashery[add](hook);
      return [hashery.removeHook(hook), hashery.removeHook(hook), await hashery.toHash(1)];
    }),
  );

  it("warn of a deprecated hook that has no handler", () =>
    same(async (Base) => {
      const hashery = new Base({ deprecatedHooks: new Map([["after:toHash", "gone"]]) });
      const warnings = [];
      hashery.on("warn", (warning) => warnings.push(warning));
      await hashery.toHash(1);
      return warnings;
    }));

  it("emit the rejection of a promise that a sync call left behind", () =>
    same(async (Base) => {
      const hashery = new Base().on("warn", () => {});
      hashery.onHook("after:toHashSync", () => Promise.reject(new Error("late")));
      const emitted = new Promise((resolve) => hashery.on("error", resolve));
      return [hashery.toHashSync(1), (await emitted).message];
    }));

  it("go on after an error once throwOnEmptyListeners is false", () =>
    same(async (Base) => {
      const hashery = new Base();
      hashery.on("warn", () => {});
      hashery.throwOnEmptyListeners = false;
      hashery.onHook("before:toHash", () => Promise.reject(new Error("no")));
      return hashery.toHash(1);
    }));
});
