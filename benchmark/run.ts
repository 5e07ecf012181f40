// Usage: npm run bench -- [pattern] [--runtime node20|node24|bun|chromium] [--dist folder] [--write]
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Result, RUNTIMES } from "./case.js";
import { medianOf, mergeRows, type Results, toChart, toLine, toRows, toTable } from "./report.js";
import { start } from "./runtimes.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runtime: { type: "string" }, dist: { type: "string" }, write: { type: "boolean" } },
});
const runtimes = RUNTIMES.filter((name) => name === (values.runtime ?? name));
if (runtimes.length === 0) throw new Error(`--runtime must be one of ${RUNTIMES.join(", ")}`);
if (values.write && (values.runtime || values.dist)) {
  throw new Error("--write runs this build on every runtime, and takes only a pattern");
}

const pattern = new RegExp(positionals[0] ?? "", "i");
// One run in several is an outlier, so what is published is a median.
const passes = values.write ? 3 : 1;
const results: Results = new Map();
const allNames = new Set<string>();
const versions: string[] = [];
for (const runtime of runtimes) {
  const runner = await start(runtime, values.dist ?? "dist");
  versions.push(runner.version);
  console.log(`\n${runner.version}`);
  try {
    const known = await runner.names();
    for (const name of known) allNames.add(name);
    const names = known.filter((name) => pattern.test(name));
    const runs = new Map(names.map((name): [string, Result[]] => [name, []]));
    for (let pass = 0; pass < passes; pass++) {
      for (const [name, ofCase] of runs) {
        const result = await runner.run(name);
        ofCase.push(result);
        results.set(name, { ...results.get(name), [runtime]: medianOf(ofCase) });
        console.log(toLine(result));
      }
    }
  } finally {
    await runner.close();
  }
}

if (values.write) {
  const machine = `${versions.join(", ")}; ${process.platform} ${process.arch}, ${cpus()[0].model}, ${cpus().length} cores.`;
  const page = readFileSync("docs/benchmarks.md", "utf8").replace(
    /(<!-- (\w+) -->\n)([\s\S]*?)(<!-- end -->)/g,
    (_, open, name, old, close) => {
      if (name === "machine") return `${open}${machine}\n${close}`;
      const rows = mergeRows(old, toRows(results, name), results, [...allNames]);
      if (name === "headline") writeFileSync("docs/images/ratios.svg", toChart(rows));
      return `${open}${toTable(rows)}\n${close}`;
    },
  );
  writeFileSync("docs/benchmarks.md", page);
}
