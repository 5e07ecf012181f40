// Runs each case in a thread of its own on Node, Bun or Deno, as ../pages/hot.html does in a page.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { CASES } from "./cases.js";
import { repeat } from "./repeat.js";

if (isMainThread) {
  const outcomes = {};
  for (const [index, name] of Object.keys(CASES).entries()) {
    const worker = new Worker(new URL(import.meta.url), { workerData: { index } });
    [outcomes[name]] = await once(worker, "message");
    await worker.terminate();
  }
  console.log(JSON.stringify(outcomes));
} else {
  const { library } = await import("../../pinned/library.js");
  const task = readFileSync(`node_modules/.cache/hot/${workerData.index}`, "utf8");
  parentPort.postMessage(await repeat(library, JSON.parse(task)));
}
