// The cases of ./hot on the built package in every engine, each in a worker of its own.
import { mkdirSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, expect, it, vi } from "vitest";
import "../support/setup.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { ENGINES, reportOf } from "./engines.js";
import { CASES } from "./hot/cases.js";
import { inputsOf } from "./hot/inputs.js";
import * as oracles from "./hot/oracles.js";
import { CALLS, repeat } from "./hot/repeat.js";
import { findNode, MAJORS } from "./nodes.js";
import { BUN, runDeno } from "./servers.js";

const THREADS = "test/runtimes/hot/threads.js";
const NAMES = Object.keys(CASES);
const { seed } = fc.readConfigureGlobal();
const folder = scratchFolder();

/** What a worker needs to run a case: the expected results are worked out here, once. */
function taskOf(name) {
  const { short, long } = inputsOf(CASES[name].family, seed);
  const oracle = CASES[name].oracle(oracles);
  return { name, seed, expected: [...short, ...long].map((input) => oracle(input(0))) };
}

beforeAll(() => {
  const tasks = fromRoot("node_modules/.cache/hot");
  mkdirSync(tasks, { recursive: true });
  for (const [index, name] of NAMES.entries()) {
    writeFileSync(`${tasks}/${index}`, JSON.stringify(taskOf(name)));
  }
});

const SERVERS = [
  ...MAJORS.map((major) => [`Node ${major}`, async () => run(await findNode(major), [THREADS])]),
  ["Bun", () => run(BUN, ["--no-install", THREADS])],
  ["Deno", () => runDeno(["--allow-read", THREADS], folder)],
];
const BROWSERS = Object.keys(ENGINES).map((name) => [name, () => reportOf(name, "hot", folder)]);

// More at once would starve the threads on which the engines compile.
vi.setConfig({ maxConcurrency: 2 });

it.concurrent.each([...SERVERS, ...BROWSERS])("%s", async (runtime, start) => {
  const outcomes = JSON.parse(await start());
  const failed = NAMES.filter((name) => !(outcomes[name] >= CALLS));
  const accounts = failed.map((name) => `On ${runtime}, ${outcomes[name]}`);
  expect(failed, accounts.join("\n\n")).toEqual([]);
});

it("names a single wrong result among the right ones", async () => {
  let calls = 0;
  const canonical = (value) => (++calls === 5000 ? "wrong" : JSON.stringify(value));
  expect(await repeat({ canonical }, taskOf("canonical, on two-byte strings"))).toMatch(
    /^canonical, on two-byte strings: call 5000 is wrong.*\ninput \d+, [a-z ]+: ".*: "wrong"$/s,
  );
});
