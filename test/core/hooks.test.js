import { Hashery } from "hashwright";
import { afterEach, describe, expect, it, vi } from "vitest";
import { warningsOf } from "../support/data.js";
import { ofJson } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["toHash", "toNumber", "SHA-256"],
  ["toHashSync", "toNumberSync", "djb2"],
])("hooks of %s", (method, toNumber, algorithm) => {
  const [before, after] = [`before:${method}`, `after:${method}`];
  const run = async (hashery, data = 1, options = undefined) => hashery[method](data, options);

  it("take changes to data, algorithm and maxLength", async () => {
    const hashery = new Hashery();
    const seen = [];
    hashery.onHook(before, (context) => {
      seen.push({ ...context });
      Object.assign(context, { data: 2, algorithm: "CRC-32", maxLength: 5 });
    });
    hashery.onHook(after, (context) => seen.push({ ...context }));
    const hash = ofJson("crc32", 2).slice(0, 5);
    expect(await run(hashery, 1, { maxLength: 3 })).toBe(hash);
    expect(seen).toEqual([
      { data: 1, algorithm, maxLength: 3 },
      { hash, data: 2, algorithm: "crc32" },
    ]);
  });

  it("name the default after a fallback", async () => {
    const [hashery, handler] = [new Hashery(), vi.fn()];
    hashery.onHook(after, handler);
    await run(hashery, 1, { algorithm: "tiger" });
    expect(handler.mock.calls[0][0].algorithm).toBe(algorithm);
  });

  it("run in order, on cache hits too, and leave the cache alone", async () => {
    const hashery = new Hashery();
    for (const mark of "ab") {
      hashery.onHook(after, (context) => {
        context.hash += mark;
      });
    }
    const plain = ofJson(algorithm, 1);
    expect([await run(hashery), await run(hashery)]).toEqual([`${plain}ab`, `${plain}ab`]);
    expect([...hashery.cache.store]).toEqual([[`${algorithm}:1`, plain]]);
  });

  it("decide the number too", async () => {
    const hashery = new Hashery({ mapping: "modulo" });
    hashery.onHook(after, (context) => {
      context.hash = "ff";
    });
    expect(await hashery[toNumber](1)).toBe(255 % 101);
  });

  it("change no result by being there", async () => {
    const [hooked, plain] = [new Hashery(), new Hashery()];
    hooked.onHook(before, () => {});
    for (const options of [
      {},
      { hashLength: 3, mapping: "modulo" },
      { mapping: "jump" },
      { algorithm: "fnv1" },
    ]) {
      expect(await hooked[toNumber]("k", options)).toBe(await plain[toNumber]("k", options));
    }
  });

  it("are removed by offHook, and after one run by onceHook", async () => {
    const hashery = new Hashery();
    const [removed, never, once, first, kept] = [vi.fn(), vi.fn(), vi.fn(), vi.fn(), vi.fn()];
    hashery.onHook(before, removed);
    hashery.onceHook(before, never);
    hashery.onceHook({ event: before, handler: once });
    hashery.onHook({ event: before, handler: kept });
    hashery.prependOnceHook({ event: before, handler: first });
    hashery.offHook(before, removed);
    hashery.offHook(before, never);
    hashery.offHook(after, kept);
    await Promise.all([run(hashery), run(hashery)]);
    const counts = [removed, never, once, first, kept].map((fn) => fn.mock.calls.length);
    expect(counts).toEqual([0, 0, 1, 1, 2]);
  });

  it.each(["onceHook", "prependOnceHook"])("are removed by removeHook after %s", async (add) => {
    const [hashery, ran] = [new Hashery(), []];
    const handlers = [() => ran.push("sync"), async () => ran.push("async")];
    const hooks = handlers.map((handler) => ({ event: before, handler }));
    for (const hook of hooks) hashery[add](hook);
    expect(hashery.removeHooks(hooks)).toEqual(hooks);
    await run(hashery);
    expect([ran, hashery.hooks.size]).toEqual([[], 0]);
  });

  it("need no crypto.randomUUID", async () => {
    vi.stubGlobal("crypto", {});
    const [hashery, handler] = [new Hashery(), vi.fn()];
    hashery.onHook(before, handler);
    hashery.addHook(before, handler);
    hashery.onceHook(before, handler);
    hashery.onHooks([{ event: before, handler }]);
    hashery.prependHook({ event: before, handler });
    await run(hashery);
    expect(handler).toHaveBeenCalledTimes(5);
  });

  describe("that throw", () => {
    const cause = new Error("boom");
    const failing = (options) => {
      const hashery = new Hashery(options);
      hashery.onceHook(before, () => {
        throw cause;
      });
      return hashery;
    };

    it.each([undefined, { throwOnEmitError: true }])(
      "reach the caller with %j",
      async (options) => {
        const hashery = failing(options);
        await expect(run(hashery)).rejects.toMatchObject({ message: `${before}: boom`, cause });
        expect(await run(hashery)).toBe(ofJson(algorithm, 1));
      },
    );

    it.each(["throwOnEmitError", "throwOnEmptyListeners"])(
      "become a warning if nobody listens and %s is false, whenever that is set",
      async (option) => {
        for (const hashery of [
          failing({ [option]: false }),
          Object.assign(failing(), { [option]: false }),
        ]) {
          const warnings = warningsOf(hashery);
          expect(await run(hashery)).toBe(ofJson(algorithm, 1));
          expect(warnings).toEqual([`${before}: boom`]);
        }
      },
    );

    it.each(["throwOnEmitError", "throwOnHookError"])(
      "reach the caller with %s alone",
      async (option) => {
        const hashery = failing({ throwOnEmptyListeners: false, [option]: true });
        await expect(run(hashery)).rejects.toMatchObject({ cause });
      },
    );

    it("let hashing go on with throwOnEmitError: false", async () => {
      const [hashery, listener] = [failing({ throwOnEmitError: false }), vi.fn()];
      hashery.on("error", listener);
      expect(await run(hashery)).toBe(ofJson(algorithm, 1));
      expect(listener.mock.calls).toMatchObject([[{ cause }]]);
    });
  });
});

it("waits for each async handler in an async call", async () => {
  const hashery = new Hashery();
  for (const [delay, mark] of [
    [10, "a"],
    [0, "b"],
  ]) {
    hashery.onHook("before:toHash", async (context) => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      context.data += mark;
    });
  }
  expect(await hashery.toHash("")).toBe(ofJson("SHA-256", "ab"));
});

it("skips each async handler in a sync call, with a warning", () => {
  const hashery = new Hashery();
  const warnings = warningsOf(hashery);
  const ran = [];
  hashery.onHook("before:toHashSync", async () => ran.push("async"));
  hashery.onceHook("before:toHashSync", async () => ran.push("async once"));
  hashery.onHook("before:toHashSync", () => ran.push("sync"));
  hashery.toHashSync(1);
  expect(ran).toEqual(["sync"]);
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/async.*before:toHashSync/)));
});

it.each([
  ["an error", () => {}],
  [
    "an error that its listener throws",
    (error) => {
      throw new Error("again", { cause: error });
    },
  ],
  ["a warning", undefined],
])("makes %s of a rejection that a sync call leaves behind", async (_, onError) => {
  const [hashery, cause] = [new Hashery(), new Error("late")];
  const [warnings, listener] = [warningsOf(hashery), vi.fn(onError)];
  if (onError) hashery.on("error", listener);
  hashery.onHook("after:toHashSync", () => Promise.reject(cause));
  expect(hashery.toHashSync(1)).toBe(ofJson("djb2", 1));
  await new Promise((resolve) => setTimeout(resolve));
  expect(listener.mock.calls).toMatchObject(onError ? [[{ cause }]] : []);
  expect(warnings.slice(1)).toEqual(onError ? [] : ["after:toHashSync: late"]);
});

it.each([
  ["an async handler", async () => {}],
  ["a promise from a handler", () => Promise.resolve()],
])("prints once that a sync call cannot wait for %s, if nothing listens", async (what, handler) => {
  const { Hashery, printed } = await withPrinted();
  const hashery = new Hashery();
  hashery.onHook("before:toHashSync", handler);
  hashery.once("warn", () => {}).toHashSync(1);
  expect(printed).toEqual([]);
  for (let i = 0; i < 2; i++) hashery.toNumberSync(1);
  expect(printed).toEqual([expect.stringContaining(`cannot wait for ${what}`)]);
});

describe("a hook that is named after a method", () => {
  it.each([
    ["before:toNumber", "Use onHook('before:toHash', handler)"],
    ["after:toNumberSync", "Use onHook('after:toHashSync', handler)"],
    ["before:tohash", "Use onHook('before:toHash', handler)"],
    ["AFTER:TOHASHSYNC", "Use onHook('after:toHashSync', handler)"],
    ["afterToHash", "Use onHook('after:toHash', handler)"],
    ["toHash", "Use onHook('before:toHash', handler)"],
    ["after:digest", "raw input have no hooks"],
    ["before:digestSync", "raw input have no hooks"],
    ["before:createHasherSync", "raw input have no hooks"],
    ["after:createDigestStream", "raw input have no hooks"],
  ])("is refused if it is %s, however it is added", (event, remedy) => {
    const hashery = new Hashery();
    for (const add of ["onHook", "onceHook", "prependHook", "prependOnceHook"]) {
      expect(() => hashery[add]({ event, handler() {} })).toThrow(TypeError);
    }
    expect(() => hashery.addHook(event, () => {})).toThrow(remedy);
    expect(() => hashery.onHooks([{ event, handler() {} }])).toThrow(`'${event}'`);
    expect(hashery.hooks.size).toBe(0);
  });

  it.each(["on", "once", "addListener", "prependListener", "prependOnceListener"])(
    "is refused by %s, as no call emits it",
    (add) => {
      const [hashery, salt] = [new Hashery(), () => {}];
      for (const event of ["before:toHash", "before:toNumber"]) {
        expect(() => hashery[add](event, salt)).toThrow("Use onHook('before:toHash', handler).");
      }
      expect(hashery.eventNames()).toEqual([]);
      for (const event of ["warn", "digest", "before:save", Symbol("own")])
        hashery[add](event, salt);
      expect(hashery.eventNames()).toHaveLength(4);
      expect(
        new (class extends Hashery {})()[add]("before:toHash", salt).eventNames(),
      ).toHaveLength(1);
    },
  );

  it("is not mistaken for one that runs, a user's own, or a subclass's", async () => {
    const { Hashery, printed } = await withPrinted();
    const four = ["before:toHash", "after:toHash", "before:toHashSync", "after:toHashSync"];
    for (const event of [...four, "before:save", "after:digestAll", "my:digest", Symbol("own")]) {
      new Hashery().onHook({ event, handler() {} });
    }
    new (class extends Hashery {})().onHook("before:digest", () => {});
    expect(printed).toEqual([]);
  });
});

it.each([
  ["toHash", [["salt", 1], 1]],
  ["toHashSync", [1, ["salt", 1]]],
])("applies a salt in before:%s to that pair of methods alone", async (name, [late, sync]) => {
  const hashery = new Hashery();
  hashery.onHook(`before:${name}`, (context) =>
    Object.assign(context, { data: ["salt", context.data] }),
  );
  expect([await hashery.toHash(1), hashery.toHashSync(1)]).toEqual([
    ofJson("SHA-256", late),
    ofJson("djb2", sync),
  ]);
});
