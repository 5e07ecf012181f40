import fc from "fast-check";
import { Hashery } from "hashwright";
import { jump } from "jump-gouache";
import { describe, expect, it } from "vitest";
import { list, warningsOf } from "../support/data.js";
import { fmix32, hex, ofJson } from "../support/oracles.js";
import { constant, optIn, syncShas } from "../support/providers.js";
import { MAX_DEVIATIONS, unevenness } from "../support/stats.js";

const WEAK = ["djb2", "fnv1", "crc32", "crc32c", "crc64nvme", "jenkins", "fnv1a", "hashcode"];
const hashery = new Hashery({ providers: [...optIn(), ...syncShas()], cache: { enabled: false } });

const bound = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.maxSafeInteger());
const bounds = fc.tuple(bound, bound).map((pair) => pair.sort((a, b) => a - b));
const numberFor = (digest, options, traits) =>
  new Hashery({
    providers: [constant(digest, traits)],
    defaultAlgorithmSync: "constant",
  }).toNumberSync(0, options);

it("gives the documented numbers", () => {
  expect(new Hashery().toNumberSync({ userId: 123 })).toBe(93);
  expect(new Hashery().toNumberSync({ userId: 123 }, { mapping: "modulo" })).toBe(72);
  expect(new Hashery({ mapping: "modulo" }).toNumberSync({ userId: 123 })).toBe(72);
});

describe.each(hashery.names)("%s", (algorithm) => {
  const keyOf = (value, hashLength, mapping) => {
    const digits = BigInt(`0x${ofJson(algorithm, value).slice(0, hashLength || undefined)}`);
    if (mapping === "modulo" || !WEAK.includes(algorithm)) return digits;
    const [high, low] = [digits >> 32n, BigInt.asUintN(32, digits)];
    return (high << 32n) + BigInt(fmix32(Number(high ^ low)));
  };

  const isTooShort = (hashLength, mapping) =>
    WEAK.includes(algorithm) && mapping !== "modulo" && hashLength > 0 && hashLength < 8;

  it("follows the formula exactly, in any range", async () => {
    const mappings = fc.constantFrom("even", "modulo");
    await fc.assert(
      fc.asyncProperty(
        fc.string(),
        bounds,
        fc.nat(40),
        mappings,
        async (value, [min, max], hashLength, mapping) => {
          const size = BigInt(max) - BigInt(min) + 1n;
          const expected = Number(BigInt(min) + (keyOf(value, hashLength, mapping) % size));
          const options = { algorithm, min, max, hashLength, mapping };
          const digits = Math.min(hashLength || Infinity, ofJson(algorithm, value).length);
          const span = 2n ** BigInt(4 * digits - (algorithm === "cyrb53" ? 3 : 0));
          const rest = span % size;
          const isShort = isTooShort(hashLength, mapping);
          if (isShort || (mapping === "even" && 100n * rest * (size - rest) > size * span)) {
            expect(() => hashery.toNumberSync(value, options)).toThrow(RangeError);
            await expect(hashery.toNumber(value, options)).rejects.toThrow(
              isShort ? /8 or more/ : /longer hash/,
            );
            return;
          }
          expect(hashery.toNumberSync(value, options)).toBe(expected);
          expect(await hashery.toNumber(value, options)).toBe(expected);
        },
      ),
    );
  });

  it("jumps from the value that 'even' uses", () => {
    fc.assert(
      fc.property(
        fc.string(),
        fc.integer(),
        fc.nat(1e6),
        fc.nat(40),
        (value, min, width, hashLength) => {
          const key = BigInt.asUintN(64, keyOf(value, hashLength, "even"));
          const options = { algorithm, min, max: min + width, hashLength, mapping: "jump" };
          const attempt = () => hashery.toNumberSync(value, options);
          if (isTooShort(hashLength, "jump")) expect(attempt).toThrow(RangeError);
          else expect(attempt()).toBe(min + jump(key, width + 1));
        },
      ),
    );
  });
});

it("gives the same number from a cached digest", () => {
  const cached = new Hashery();
  for (const key of list(300, (i) => i % 100)) {
    expect(cached.toNumberSync(key)).toBe(hashery.toNumberSync(key));
  }
});

it("mixes a wide digest that declares weak low bits", () => {
  const numbers = list(2000, (i) =>
    numberFor(`${hex(i)}00000000`, { max: 15 }, { weakLowBits: true }),
  );
  expect(unevenness(numbers, 16)).toBeLessThan(MAX_DEVIATIONS);
});

it.each([
  [{ max: 2 ** 32 - 1 }, 0],
  [{ max: 2 ** 32 }, 1],
  [{ max: 255, hashLength: 2, algorithm: "murmur" }, 0],
  [{ max: 256, hashLength: 2, algorithm: "murmur" }, 1],
  [{ max: 2 ** 50, algorithm: "xxh3" }, 0],
  [{ max: 32, hashLength: 2, algorithm: "cyrb53", mapping: "modulo" }, 1],
])("warns only if the digest cannot fill %j", (options, count) => {
  const instance = new Hashery({ providers: optIn() });
  const warnings = warningsOf(instance);
  instance.toNumberSync("a", options);
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/wider/)));
});

it("refuses a cut digest with weak low bits, whoever cuts it, but not one that is short itself", () => {
  const hooked = new Hashery();
  hooked.onHook("before:toHashSync", (context) => Object.assign(context, { maxLength: 4 }));
  expect(() => hooked.toNumberSync(1, { max: 9 })).toThrow(/first digits of 'djb2'/);
  const overridden = new (class extends Hashery {
    toHashSync(data, options) {
      return super.toHashSync(data, options);
    }
  })();
  expect(() => overridden.toNumberSync(1, { max: 9, hashLength: 7 })).toThrow(RangeError);
  expect(numberFor("abcd", { max: 9, hashLength: 4 }, { weakLowBits: true })).toBe(
    fmix32(0xabcd) % 10,
  );
});

it.each([999_999_999, 9_999_999_999])("refuses a max of %i for 32 bits, with a way out", (max) => {
  expect(() => hashery.toNumberSync("a", { max })).toThrow(/32 bits of 'djb2'.*XXH3/);
  const quarters = list(4000, (key) =>
    Math.floor((4 * hashery.toNumberSync(key, { max, algorithm: "xxh3" })) / (max + 1)),
  );
  expect(unevenness(quarters, 4)).toBeLessThan(MAX_DEVIATIONS);
});

it("refuses exactly the ranges in which a count finds over 1% of digests misplaced", () => {
  const refused = (size) => {
    try {
      return numberFor("abc", { max: size - 1 }) < 0;
    } catch (error) {
      return error instanceof RangeError;
    }
  };
  const sizes = list(700, (i) => 1 + 7 * i);
  const counted = sizes.map((size) => {
    const counts = new Array(size).fill(0);
    for (let digest = 0; digest < 4096; digest++) counts[digest % size]++;
    return counts.reduce((sum, count) => sum + Math.max(0, count - 4096 / size), 0) > 40.96;
  });
  expect(sizes.map(refused)).toEqual(counted);
  expect(new Set(counted).size).toBe(2);
});

describe("'jump'", () => {
  const jumpOf = (key, size) => numberFor(hex(key, 16), { mapping: "jump", max: size - 1 });

  // From the tests of dgryski/go-jump.
  it.each([
    [1n, 1, 0],
    [42n, 57, 43],
    [0xdead10ccn, 1, 0],
    [0xdead10ccn, 666, 361],
    [256n, 1024, 520],
  ])("puts key %s among %i buckets in %i", (key, size, bucket) => {
    expect(jumpOf(key, size)).toBe(bucket);
  });

  it("takes 2^31 - 1 buckets, and no more", () => {
    expect(jumpOf(42n, 2 ** 31 - 1)).toBe(jump(42n, 2 ** 31 - 1));
    expect(() => jumpOf(42n, 2 ** 31)).toThrow(RangeError);
  });

  it("equals another implementation for any 64-bit key and range", () => {
    const sizes = fc.integer({ min: 1, max: 2 ** 31 - 1 });
    fc.assert(
      fc.property(
        fc.bigInt(0n, 2n ** 64n - 1n),
        sizes,
        (key, size) => jumpOf(key, size) === jump(key, size),
      ),
      { numRuns: 5000 },
    );
  });

  it.each(["djb2", "SHA-256"])("moves one %s key in 11, only into the new slot", (algorithm) => {
    const place = (max) =>
      list(20_000, (i) => hashery.toNumberSync(i, { algorithm, mapping: "jump", max }));
    const before = place(9);
    const moved = place(10).filter((slot, i) => slot !== before[i]);
    expect(new Set(moved)).toEqual(new Set([10]));
    const deviation = Math.sqrt(20_000 * (1 / 11) * (10 / 11));
    expect(Math.abs(moved.length - 20_000 / 11)).toBeLessThan(MAX_DEVIATIONS * deviation);
  });
});
