import { EventEmitter } from "node:events";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { Hookified } from "hookified";
import { expect, it } from "vitest";

it("warns every listener when a one-time one comes first", () => {
  const [hashery, heard] = [new Hashery(), []];
  hashery.once("warn", () => heard.push("f"));
  for (const name of "gk") hashery.on("warn", () => heard.push(name));
  for (let i = 0; i < 2; i++) hashery.toHashSync(1, { algorithm: "unknown" });
  expect(heard.join("")).toBe("fgkgk");
});

it("calls the listeners that Node's EventEmitter calls, whatever they do during an emit", () => {
  const adding = fc.constantFrom("on", "once", "prependListener", "prependOnceListener");
  const action = fc.oneof(
    adding,
    fc.constantFrom("off", "removeListener", "removeAllListeners", "emit"),
  );
  const script = fc.array(fc.tuple(adding, action, fc.nat()), { minLength: 1, maxLength: 6 });
  function play(emitter, rows) {
    const heard = [];
    const listeners = rows.map(([, act, pick], i) => () => {
      if (heard.push(i) > 40) return;
      const other = pick % rows.length;
      if (act === "emit" || act === "removeAllListeners") emitter[act]("e");
      else if (act !== "off" && act !== "removeListener") emitter[act]("e", () => heard.push(-i));
      else emitter[act]("e", listeners[other]);
    });
    for (const [i, [add]] of rows.entries()) emitter[add]("e", listeners[i]);
    for (let i = 0; i < 2; i++) emitter.emit("e");
    return heard;
  }
  fc.assert(
    fc.property(script, (rows) => {
      expect(play(new Hashery(), rows)).toEqual(play(new EventEmitter().setMaxListeners(0), rows));
    }),
    { numRuns: 1000 },
  );
});

it("emits, logs and throws as Hookified does", () => {
  const calls = fc.tuple(
    fc.constantFrom("error", "warn", "trace", "debug", "fatal", "info", "other", Symbol("event")),
    fc.array(fc.constantFrom("text", 1, null, new Error("m"), { message: "n" }, { message: 2 }), {
      maxLength: 3,
    }),
  );
  const options = fc.record(
    { throwOnEmitError: fc.boolean(), throwOnEmptyListeners: fc.boolean() },
    { requiredKeys: [] },
  );
  function play(Emitter, [event, args], given, listens) {
    const seen = [];
    const eventLogger = new Proxy(
      {},
      {
        get:
          (_, level) =>
          (...logged) =>
            seen.push([level, logged]),
      },
    );
    const emitter = new Emitter({ ...given, eventLogger });
    if (listens) emitter.on(event, (...heard) => seen.push(heard));
    try {
      return [emitter.emit(event, ...args), seen];
    } catch (error) {
      return [error, seen];
    }
  }
  fc.assert(
    fc.property(calls, options, fc.boolean(), (...scenario) => {
      expect(play(Hashery, ...scenario)).toEqual(play(Hookified, ...scenario));
    }),
    { numRuns: 500 },
  );
});

it.each(["once", "prependOnceListener"])("removes by off what %s has added", (add) => {
  const [hashery, heard] = [new Hashery(), []];
  const [removed, kept] = ["removed", "kept"].map((name) => () => heard.push(name));
  hashery[add]("e", removed)[add]("e", kept).off("e", removed).off("e", undefined);
  hashery.emit("e");
  expect([heard, hashery.listenerCount("e")]).toEqual([["kept"], 0]);
});

it("removes the lasting form first, of a listener that was added in both ways", () => {
  const [hashery, heard] = [new Hashery(), []];
  const listener = (value) => heard.push(value);
  hashery.once("e", listener).on("e", listener).off("e", listener);
  for (const value of [1, 2]) hashery.emit("e", value);
  expect(heard).toEqual([1]);
});
