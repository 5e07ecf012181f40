import { XXH128 } from "hashwright/algorithms";
import * as library from "hashwright/canonical";
import { canonical, createCanonical, createFingerprint, fingerprint } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { list } from "../support/data.js";
import { ofText } from "../support/oracles.js";

class Box {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class And {
  constructor(left) {
    this.left = left;
  }
}
class Or {
  left = 1;
}
class Stamp extends Date {}
class Price {
  toJSON = () => "9.99";
}

const box = { is: (value) => value instanceof Box, read: (value) => value.value };
const types = { Box: box, And, Or, Stamp, Price };

describe.each([false, true])("with strict: %s", (strict) => {
  const text = (value, more) => createCanonical({ strict, types, ...more })(value);

  it.each([
    [new Box([5, "EUR"]), 'Named("Box",[5,"EUR"])'],
    [new Box(new Box(undefined)), 'Named("Box",Named("Box",undefined))'],
    [[new And(1), new Or()], '[Named("And",{"left":1}),Named("Or",{"left":1})]'],
    [
      new Set([new Stamp(0), new Price()]),
      'Set[Named("Stamp",Date(0)),Named("Price",toJSON("9.99"))]',
    ],
    [Object.assign(new Stamp(0), { zone: "x" }), 'Named("Stamp",Date(0)&{"zone":"x"})'],
  ])("writes the name and the content %#", (value, expected) => {
    expect(text(value)).toBe(expected);
  });

  it("takes the first entry, after the replacer and before other rules", () => {
    const source = { is: (value) => typeof value === "function", read: (value) => value.name };
    const any = { is: () => true, read: () => 0 };
    expect(text(Math.max, { types: { 'a"': source, any } })).toBe('Named("a\\"","max")');
    expect(text(Promise.resolve(), { types: { source, any } })).toBe('Named("any",0)');
    const replacer = (key, value) =>
      key === "a" ? new Box({ b: value, c: 3 }) : key === "c" ? undefined : value;
    expect(text({ a: 1 }, { replacer })).toBe('{"a":Named("Box",{"b":1})}');
  });

  it("does not read an entry's own plain result again, but its children", () => {
    const Backwards = { is: Array.isArray, read: (items) => items.toReversed() };
    expect(text([1, [2, 3]], { types: { Backwards } })).toBe(
      'Named("Backwards",[Named("Backwards",[3,2]),1])',
    );
  });

  it("counts a named object as one level of a cycle", () => {
    const [held, and] = [[], new And()];
    and.left = new Box(held);
    held.push(and, and.left);
    expect(text(and)).toBe('Named("And",{"left":Named("Box",[Cycle(3),Cycle(2)])})');
  });

  it("keeps paths and limits", () => {
    expect(() => text({ a: new Box([new And(() => {})]) })).toThrow("a function at $.a[0].left.");
    const endless = { is: box.is, read: () => new Box() };
    expect(() => text(new Box(), { types: { endless } })).toThrow(/maxDepth/);
    expect(() => text(new Box(1), { maxLength: 13 })).toThrow(/maxLength/);
    expect(text(list(5000, String).reduce((inner) => new Box(inner), 0))).toHaveLength(
      5000 * 13 + 1,
    );
  });

  it("gives shared parts the same text when it copies them", () => {
    const long = JSON.stringify("x".repeat(600));
    const pair = [new And(JSON.parse(long)), new Box(JSON.parse(long))];
    expect(text(list(600, (i) => pair[i % 2]))).toBe(
      `[${list(300, () => `Named("And",{"left":${long}}),Named("Box",${long})`)}]`,
    );
  });
});

it("lets a bare class stand for its subclasses only without strict", () => {
  const nand = new (class Nand extends And {})(1);
  expect(createCanonical({ types, strict: false })(nand)).toBe('Named("And",{"left":1})');
  expect(() => fingerprint(nand, { types })).toThrow(/instance of Nand.*base class/);
});

it.each([false, true])(
  "takes an instance with no field if its class is named, strict: %s",
  (strict) => {
    class F {}
    expect(canonical(new F(), { strict, types: { F } })).toBe('Named("F",{})');
    expect(() => canonical(new F(), { strict })).toThrow(TypeError);
  },
);

it("copies no text where a result of read closes a cycle", () => {
  const types = { Ref: { is: (v) => "id" in v, read: (v) => v.target ?? v.id } };
  const y = { id: 1 };
  y.x = { pad: "p".repeat(600), y };
  const [d, w] = [[[[y.x]]], { id: 2, target: y }];
  const pad = `"pad":"${y.x.pad}"`;
  const members = `[[[{${pad},"y":Named("Ref",1)}]]],Named("Ref",{"id":1,"x":{${pad},"y":Cycle(2)}})`;
  const long = "z".repeat(65536);
  for (const order of [
    [d, w],
    [w, d],
  ]) {
    expect(canonical([long, new Set(order)], { types })).toBe(`["${long}",Set[${members}]]`);
  }
});

it("canonical takes the options, and still works as a callback of map", () => {
  expect(() => canonical(new Or(), { strict: true })).toThrow(/Under strict/);
  expect(canonical(new Or(), { types })).toBe('Named("Or",{"left":1})');
  expect([1, "a"].map(canonical)).toEqual(["1", '"a"']);
});

it("still refuses what a reader leaves unreadable", () => {
  const Code = { is: box.is, read: () => () => {} };
  expect(() => fingerprint(new Box(), { types: { Code } })).toThrow(
    /a function at \$\. .*\{ Source \}/,
  );
  expect(() => fingerprint(new Box(new And()), { types: { box } })).toThrow(/of And/);
});

it.each([
  [{ types: [And] }, /types must be a record/],
  [{ types: { A: () => true } }, /types\.A must be a class or \{ is, read \}/],
  [{ types: { A: { is() {} } } }, /types\.A\.read must be a function/],
  [{ strict: "yes" }, /strict must be true or false/],
  [{ provider: { name: "slow", toHash() {} } }, /synchronous/],
])("createFingerprint refuses %j at once", (options, message) => {
  expect(() => createFingerprint(options)).toThrow(message);
});

it("createFingerprint takes one argument, and keeps its options", () => {
  const options = { types: { Box: box }, provider: new XXH128() };
  const key = createFingerprint(options);
  options.types = {};
  expect([new Box(1), 2].map(key)).toEqual(
    ['Named("Box",1)', "2"].map((text) => ofText("xxh128", text)),
  );
});

it("counts an Intl.Locale by its tag", () => {
  expect(canonical(new Intl.Locale("EN", { region: "us" }))).toBe('Intl.Locale("en-US")');
  const withJson = Object.assign(new Intl.Locale("en"), { toJSON: () => 1 });
  expect(canonical(withJson, { strict: false })).toBe("toJSON(1)");
});

it("refuses a replacer that takes the key for the value, and no other that gives ''", () => {
  for (const replacer of [
    (v) => v,
    (...args) => args[0],
    (v) => (v instanceof Date ? 0 : v.trim()),
  ]) {
    expect(() => fingerprint({ a: 1 }, { replacer })).toThrow(/first argument, which is the key/);
  }
  expect(createCanonical({ replacer: (_, value) => value ?? "" })(null)).toBe('""');
});

describe("a replacer that drops the root", () => {
  const options = { replacer: (key, value) => (key === "sort" ? value : undefined) };

  it.each(["canonical", "fingerprint", "fingerprintAsync", "isEqual", "diff"])(
    "is an error in %s, with strict or without",
    async (name) => {
      const values = /isEqual|diff/.test(name) ? [{ sort: 1 }, { sort: 2 }] : [{ sort: 1 }];
      for (const strict of [undefined, false]) {
        await expect(async () =>
          Reflect.get(library, name)(...values, { ...options, strict }),
        ).rejects.toThrow(
          new TypeError(
            'The replacer returned undefined for the root, whose key is "", so nothing of the ' +
              'value would count. To keep the root, return the value when the key is "".',
          ),
        );
      }
    },
  );

  it("is none if the root was empty, or once it follows the advice", () => {
    expect([undefined, null].map((root) => canonical(root, options))).toEqual([
      "undefined",
      "undefined",
    ]);
    const replacer = (key, value) => (key === "" || key === "sort" ? value : undefined);
    expect(canonical({ sort: 1, page: 2 }, { replacer })).toBe('{"sort":1}');
  });
});

it("counts by its fields the instance that a listed class's toJSON returns, even under strict", () => {
  class Secret {
    #value;
    shown = 1;
    constructor(value) {
      this.#value = value;
    }
    toJSON() {
      return new Secret(this.#value);
    }
  }
  expect(canonical(new Secret(5), { strict: true, types: { Secret } })).toBe(
    'Named("Secret",toJSON(Named("Secret",{"shown":1})))',
  );
});
