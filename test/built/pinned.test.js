import { expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { run, runModule } from "../support/run.js";

const print = (env) => run(process.execPath, ["test/pinned/print.js"], { env });

it("gives the pinned outputs", async () => {
  expectPinned(await print());
});

it("gives them in another locale and time zone", async () => {
  expectPinned(await print({ LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Kathmandu" }));
});

it("gives XXH3's published digest under --jitless, from JavaScript", async () => {
  const code = `
    import { XXH128 } from "hashwright/algorithms";
    console.log(new XXH128().backend, new XXH128().hashTextSync("hello world"));`;
  expect(await runModule(code, ["--jitless"])).toBe("js df8d09e93f874900a99b8775cc15b6c7\n");
});

it("compiles no WebAssembly and adds no global on import", async () => {
  const code = `
    let compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (M, args) => (compiled++, new M(...args)) });
    const before = Reflect.ownKeys(globalThis).length;
    const { library } = await import("./test/pinned/library.js");
    const provider = new library.XXH3();
    console.log(Reflect.ownKeys(globalThis).length - before, compiled, provider.backend, compiled);`;
  expect(await runModule(code)).toBe("0 0 wasm 1\n");
});

it.each([{}, { NAME: "Zoë" }])("hashes a process.env of %j as its fields", async (env) => {
  const code = `
    import { canonical } from "hashwright/canonical";
    for (const name in process.env) delete process.env[name];
    Object.assign(process.env, ${JSON.stringify(env)});
    console.log(canonical(process.env));`;
  expect(await runModule(code)).toBe(`${JSON.stringify(env)}\n`);
});

it("gives MD5's published digest where OpenSSL forbids MD5", async () => {
  const code = `
    import assert from "node:assert";
    import { createHash, setFips } from "node:crypto";
    import { MD5 } from "hashwright/algorithms";
    setFips(true);
    assert.throws(() => createHash("md5"));
    const hasher = new MD5().createHasher();
    hasher.update(Buffer.from("abc"));
    console.log(new MD5().hashTextSync("abc"), hasher.digest());`;
  expect(await runModule(code)).toBe(
    `${Array(2).fill("900150983cd24fb0d6963f7d28e17f72").join(" ")}\n`,
  );
});
