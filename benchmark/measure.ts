import { Bench } from "tinybench";
import type { Setup } from "./case.js";
import { checkHits } from "./hits.js";

const ROUNDS = 10;
/** More than one, as the hits of a first-in, first-out cache can alternate from pass to pass. */
const COUNTED_ROUNDS = 2;
const ROUND_MS = 40;
const WARMUP_MS = 300;
/** New values take this many calls to fill a cache, and then to make ours step aside. */
const CALLS_TO_SETTLE = 10_000;

type Turn = { name: string; run: () => unknown };

/** Keeps results alive, so that the engine cannot drop the work. */
export const sink = { result: undefined };

/** Compiled anew for each contender: a shared loop would slow those that come second. */
function createLoop(isAsync: boolean) {
  const call = `sink.result = ${isAsync ? "await " : ""}work(inputs[i])`;
  return new Function(
    "work",
    "inputs",
    "sink",
    `// ${Math.random()}
    return ${isAsync ? "async " : ""}() => { for (let i = 0; i < inputs.length; i++) ${call}; };`,
  );
}

/**
 * Nanoseconds for one input, by contender. They take many short turns, and each one's best turn
 * counts: other work on the machine can only add time, and it comes and goes within seconds.
 */
export async function measure(setup: Setup): Promise<Record<string, number>> {
  const { inputs, warmUp = [], renew, contenders, isAsync = false } = setup;
  let serial = 1_000_000;
  function renewInputs(): void {
    if (renew) for (const input of inputs) renew(input, serial++);
  }
  for (const work of Object.values(contenders)) await createLoop(isAsync)(work, warmUp, sink)();
  const loops = Object.entries(contenders).map(([name, work]) => ({
    name,
    run: createLoop(isAsync)(work, inputs, sink),
    times: [] as number[],
  }));
  for (const { run } of renew ? loops : []) {
    for (let calls = 0; calls < CALLS_TO_SETTLE; calls += inputs.length) {
      renewInputs();
      await run();
    }
  }
  /** One round. The timed passes and the counted ones both run here, and so get their inputs alike. */
  async function takeTurns(turns: Turn[], async: boolean, warmup = false): Promise<Bench> {
    const bench = new Bench({
      time: ROUND_MS,
      iterations: 1,
      warmup,
      warmupTime: WARMUP_MS,
      warmupIterations: 2,
      throws: true,
    });
    for (const { name, run } of turns) bench.add(name, run, { async, beforeEach: renewInputs });
    await bench.run();
    return bench;
  }
  for (let round = 0; round < ROUNDS; round++) {
    const bench = await takeTurns(loops, isAsync, round === 0);
    for (const { name, times } of loops) {
      const result = bench.getTask(name)?.result;
      if (result?.state === "completed") times.push(result.latency.p50);
    }
  }
  const counted = loops
    .filter(({ name }) => setup.caches?.[name])
    .map(({ name, run }) => ({ name, run: () => checkHits(setup, name, run) }));
  for (let round = 0; round < COUNTED_ROUNDS; round++) await takeTurns(counted, true);
  return Object.fromEntries(
    loops.map(({ name, times }) => [name, (Math.min(...times) * 1e6) / inputs.length]),
  );
}
