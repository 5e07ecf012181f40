import { EventEmitter } from "node:events";
import { statSync } from "node:fs";
import { Readable } from "node:stream";
import fc from "fast-check";
import { canonical, Instance, isEqual, Source } from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { foreign, reactive } from "./pairs.js";
import { plain } from "./plain.js";

const types = { Instance, Source };
const textOf = (value, more) => canonical(value, { types, ...more });
const hide = (object, key, value = 1) => Object.defineProperty(object, key, { value });
const instance = (name, fields) => `Named("Instance",["${name}",${fields}])`;

class Point {
  x = 1;
}
class Masked extends Point {
  toJSON() {
    return expect.unreachable();
  }
}
class Secret {
  #value = 1;
  shown = 1;
  reveal() {
    return this.#value;
  }
}
function Old() {
  this.x = 1;
}

describe("Instance", () => {
  it.each(
    [
      ["a class", new Point(), "Point", '{"x":1}'],
      ["an ES5 class", new Old(), "Old", '{"x":1}'],
      ["a class of another realm", foreign("new (class Far { x = 1 })()"), "Far", '{"x":1}'],
      ["a Proxy", reactive(new Point()), "Point", '{"x":1}'],
      ["a class with a toJSON", new Masked(), "Masked", '{"x":1}'],
      ["an empty class", new (class Empty {})(), "Empty", "{}"],
      ["a hidden field", hide(new Point(), "id"), "Point", '{"id":1,"x":1}'],
      ["a hidden symbol", hide(new Point(), Symbol.for("a")), "Point", '{"x":1,Symbol("a"):1}'],
      ["a field named __proto__", hide(new Point(), "__proto__"), "Point", '{"__proto__":1,"x":1}'],
      ["its class in a field", hide(new Point(), "constructor", Point), "Point", '{"x":1}'],
      ["data in that field", hide(new Point(), "constructor"), "Point", '{"constructor":1,"x":1}'],
      ["a mark", hide(new Point(), "__v_skip"), "Point", '{"x":1}'],
    ].map(([title, value, ...rest]) => [title, () => value, ...rest]),
  )("reads %s", (_, get, name, fields) => {
    for (const strict of [true, false])
      expect(textOf(get(), { strict })).toBe(instance(name, fields));
  });

  it("counts an own toJSON as a function, and does not call it", () => {
    const toJSON = () => expect.unreachable();
    const source = `Named("Source",["toJSON",${JSON.stringify(String(toJSON))}])`;
    for (const strict of [true, false]) {
      expect(textOf(Object.assign(new Point(), { toJSON }), { strict })).toBe(
        instance("Point", `{"toJSON":[${source}],"x":1}`),
      );
    }
  });

  it("refuses a hidden symbol that it cannot write, and does not drop it", () => {
    expect(() => textOf(hide(new Point(), Symbol("state")))).toThrow(/unregistered symbol/);
  });

  it.each(
    Object.entries({
      "plain data": [{}, [], Object.create(null), foreign("({})"), process.env, Point],
      "built-ins": [
        new Date(0),
        new Map(),
        new Error("m"),
        Buffer.from("a"),
        new URL("a:"),
        new WeakMap(),
      ],
      "their subclasses": [Array, Map, Error, Date, Uint8Array].map(
        (Base) => new (class Mine extends Base {})(),
      ),
      "what is unreadable": [
        Readable.from([]),
        Promise.resolve(),
        new Blob([]),
        Object.assign(new Point(), { ["then".trim()]() {} }),
      ],
      "an object with no named class": [
        Object.create({ a: 1 }),
        Object.create(new Point()),
        new (class extends Point {})(),
      ],
      "private members": [
        new Secret(),
        new (class Child extends Secret {})(),
        reactive(new Secret()),
      ],
      "no field, but a method or a getter": [
        new (class Service {
          run() {}
        })(),
        new (class Gauge {
          get level() {
            return 1;
          }
        })(),
      ],
    }).map(([name, values]) => [name, () => values]),
  )("does not match %s", (_, get) => {
    expect(get().map(Instance.is)).toEqual(get().map(() => false));
  });

  it("writes any fields as a plain object's", () => {
    fc.assert(
      fc.property(
        fc.dictionary(
          fc.string().filter((key) => key !== "toJSON"),
          fc.jsonValue(),
        ),
        (fields) => {
          const value = Object.create(Point.prototype, Object.getOwnPropertyDescriptors(fields));
          expect(textOf(value)).toBe(instance("Point", plain(fields)));
        },
      ),
    );
  });

  it("cannot tell apart two classes of one name, as its hover says", () => {
    const make = (factor) =>
      new (class Format extends Point {
        scale() {
          return factor;
        }
      })();
    expect(isEqual(make(1), make(2), { types })).toBe(true);
  });
});

describe("Source", () => {
  it.each([(a) => a + 1, function named() {}, async function* each() {}, Point])(
    "reads %o",
    (code) => {
      expect(textOf(code)).toBe(`Named("Source",${JSON.stringify([code.name, `${code}`])})`);
    },
  );

  it("matches nothing that shows no source", () => {
    const masked = Object.assign(() => {}, { toString: () => "action" });
    const values = [Math.max, textOf.bind(null), new Proxy(textOf, {}), masked, {}];
    expect(values.filter(Source.is)).toEqual([]);
  });

  it("does not see what a function closes over, as its hover says", () => {
    const adder = (n) => (x) => x + n;
    expect(isEqual(adder(1), adder(2), { types })).toBe(true);
  });
});

describe("marks", () => {
  it.each(["__esModule", "__v_skip", "~standard"])(
    "%s is no content unless it is enumerable",
    (key) => {
      for (const make of [() => ({ a: 1 }), () => [1], () => new Map([[1, 2]])]) {
        expect(canonical(hide(make(), key))).toBe(canonical(make()));
      }
      expect(canonical({ [key]: true })).toBe(JSON.stringify({ [key]: true }));
    },
  );

  it("Node's own symbols are none, but a registered one of the same name is", () => {
    const stats = statSync(".");
    expect(textOf(stats)).toBe(
      instance("Stats", canonical(Object.fromEntries(Object.entries(stats)))),
    );
    expect(textOf(new EventEmitter())).toBe(
      instance("EventEmitter", '{"_events":{},"_eventsCount":0}'),
    );
    expect(canonical({ [Symbol.for("kCapture")]: 1 })).toBe('{Symbol("kCapture"):1}');
  });
});
