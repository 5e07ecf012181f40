import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { noise } from "../support/data.js";
import { ofJson, ofText, oracles } from "../support/oracles.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";

const folder = scratchFolder();

function demo(content, ...flags) {
  const args = ["examples/demo.js", ...flags];
  if (content === undefined) return run(process.execPath, args);
  writeFileSync(join(folder, "data.json"), content);
  return run(process.execPath, [...args, "data.json"], { env: { INIT_CWD: folder } });
}

it("shows three digests, each under its call, and then the shards", async () => {
  const text = '{ "b": 1, "a": 2 }';
  const output = await demo(text);
  expect(
    [...output.matchAll(/^(\S+) .*\n {2}([\da-f]{8,})$/gm)].map((row) => row.slice(1)),
  ).toEqual([
    ["hashery.digest(stream)", ofText("SHA-256", text)],
    ["hashery.toHash(value)", ofText("SHA-256", '{"b":1,"a":2}')],
    ["fingerprint(value)", ofText("SHA-256", '{"a":2,"b":1}')],
  ]);
  expect(output.match(/[\da-f]{8,}|shard 0/g).indexOf("shard 0")).toBe(3);
});

it("hashes the lock file with every algorithm, and puts each package in a shard", async () => {
  const lock = JSON.parse(readFileSync(fromRoot("package-lock.json"), "utf8"));
  const output = await demo(undefined, "--all");
  for (const name of Object.keys(oracles).filter((name) => !/^(SHA-1|HMAC)/.test(name))) {
    expect(output).toMatch(new RegExp(`${name} +${ofJson(name, lock)}\n`));
  }
  const counts = [...output.matchAll(/shard \d \D*(\d+)/g)].map((match) => Number(match[1]));
  expect(counts.reduce((a, b) => a + b)).toBe(Object.keys(lock.packages).length);
});

it("takes a path from the caller's folder, with any JSON in it", async () => {
  expect(await demo("\ufeff[1, 2, 3]")).toContain("The 3 entries of $ over");
  expect(await demo("null", "--all")).toContain(ofJson("djb2", null));
});

it.each([
  ["", /JSON/],
  ["{", /JSON/],
  [noise(200_000), /not valid UTF-8/],
])("gives the byte digests of file %#, which is not JSON, and says why", async (content, cause) => {
  const output = await demo(content, "--all");
  for (const name of ["SHA-256", "md5", "crc32c", "xxh128"]) {
    expect(output).toMatch(new RegExp(`${name} +${oracles[name](Buffer.from(content))}\n`));
  }
  expect(output.split("Not hashed as JSON: ")[1]).toMatch(cause);
});

const TEXT = '{\r\n"name": "Zoë"}';
const wide = (text) => Buffer.from(text, "utf16le");

it.each([
  ["little", wide(`\ufeff${TEXT}`)],
  ["big", wide(`\ufeff${TEXT}`).swap16()],
])("reads %s-endian UTF-16 to the fingerprint of UTF-8", async (_, content) => {
  expect(await demo(content)).toContain(`keys:\n  ${ofText("SHA-256", '{"name":"Zoë"}')}`);
});

it.each([
  [/line 2 is not valid UTF-8.*code page/, Buffer.from(TEXT, "latin1")],
  [/no byte order mark/, wide(TEXT)],
  [/no byte order mark/, wide(TEXT).swap16()],
  [/UTF-32/, Buffer.from(Uint32Array.from(`\ufeff${TEXT}`, (char) => char.charCodeAt(0)).buffer)],
])("names the cause %s and the remedy", async (cause, content) => {
  expect(await demo(content)).toMatch(new RegExp(`${cause.source}.*Save it as UTF-8`));
});

it("warns of integers that JSON.parse rounds, and of nothing else", async () => {
  expect(await demo("[9007199254740993, -9007199254740995.0]")).toContain(
    "rounds 9007199254740993 to 9007199254740992, and 1 more",
  );
  const exact =
    '[9007199254740992, "\\" 9007199254740993", 0.9007199254740993, 1.09007199254740993e5]';
  expect(await demo(exact)).not.toMatch(/Warning|Not hashed/);
});

it("shows the refusal of a number that JSON.parse makes infinite", async () => {
  expect(await demo('{ "a": [1e999] }', "--all")).toContain(
    "Not hashed as JSON: Cannot hash the Infinity at $.a[0], as JSON would lose it.",
  );
});

it("has help, and fails for a wrong call", async () => {
  const call = (...args) => run(process.execPath, ["examples/demo.js", ...args]);
  expect(await call("--help")).toMatch(/^Usage: /);
  await expect(call("missing.json")).rejects.toThrow(/no such file.*missing\.json/);
  await expect(call("--json")).rejects.toThrow(/Unknown option '--json'/);
});
