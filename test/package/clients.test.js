import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { fmix32, ofJson } from "../support/oracles.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { consumer } from "./consumer.js";

const VALUE = { name: "Zoë", ids: [1, 2] };
// The clients stringify a value themselves, and hashery then does so again.
const PASSED = JSON.stringify(VALUE);
const folder = scratchFolder();
const dependencies = { "@keyv/bigmap": "1.3.1", "@cacheable/utils": "2.5.0", cacheable: "2.5.0" };

async function runClients(name, hashery) {
  const cwd = await consumer(folder, name, {
    type: "module",
    dependencies,
    overrides: { hashery },
  });
  copyFileSync(fromRoot("test/package/fixtures/clients.js"), join(cwd, "clients.js"));
  return JSON.parse(await run(process.execPath, ["clients.js"], { cwd }));
}

const [before, after] = await Promise.all([
  runClients("before", "1.5.1"),
  runClients("after", `file:${inject("tarball")}`),
]);

it("BigMap, @cacheable/utils and cacheable work on hashwright", () => {
  expect(after.works).toMatchObject({ found: 999, wrapped: [2, 2, 4, 2], stored: VALUE });
  expect(after.works.storesUsed).toBe(before.works.storesUsed);
});

it("their hashes are unchanged, but for 'murmer' and fnv1", () => {
  const [fnv1, murmer] = ["fnv1", "murmur"].map((name) => Array(2).fill(ofJson(name, PASSED)));
  expect(after.hashes).toEqual({ ...before.hashes, fnv1, murmer });
  expect(before.hashes.fnv1).not.toEqual(fnv1);
  expect(before.hashes.murmer).not.toEqual(murmer);
});

it("their numbers follow our mapping", () => {
  const [sha, djb2] = ["SHA-256", "djb2"].map((name) => `0x${ofJson(name, PASSED).slice(0, 16)}`);
  expect(after.numbers).toEqual([Number(BigInt(sha) % 1000n), fmix32(Number(djb2)) % 1000]);
});

it("they pass nothing that we warn of", () => {
  expect(after.warnings).toEqual([]);
});
