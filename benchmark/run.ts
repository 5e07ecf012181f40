// Usage: run.js [pattern]   runs the cases whose suite or name matches
//        run.js --write     runs all, and updates docs/benchmarks.md and its chart
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { TABLE_HEAD, toChart, toRows } from "./report.js";

const SUITES = ["core", "canonical", "raw", "placement"];
const load = async (suite) => (await import(`./suites/${suite}.js`)).default;
const [option = "", ...rest] = process.argv.slice(2);

async function runCase(suite, index) {
  const { measure } = await import("./measure.js");
  const { name, targets, setUp } = (await load(suite))[index];
  const setup = await setUp();
  const times = await measure(setup);
  console.log(JSON.stringify({ name, targets, times, bytes: setup.bytes, notes: setup.notes }));
}

function writeDocs(sections, results) {
  const page = new URL("../docs/benchmarks.md", import.meta.url);
  const text = readFileSync(page, "utf8").replace(
    /(<!-- (\w+) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, open, name, close) => `${open}${sections[name]}\n${close}`,
  );
  writeFileSync(page, text);
  writeFileSync(new URL("../docs/images/ratios.svg", import.meta.url), toChart(results));
}

async function runAll() {
  const pattern = new RegExp(option === "--write" ? "" : option, "i");
  const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus()[0].model}, ${cpus().length} cores.`;
  const sections = { machine };
  const results = [];
  console.log(`${machine}\n\n${TABLE_HEAD}`);
  for (const suite of SUITES) {
    sections[suite] = TABLE_HEAD;
    for (const [index, { name }] of (await load(suite)).entries()) {
      if (!pattern.test(`${suite}: ${name}`)) continue;
      // A process for each case, so that what the engine learnt in one does not colour the next.
      const args = [import.meta.filename, "--case", suite, index];
      const result = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
      results.push(result);
      sections[suite] += `\n${toRows(result)}`;
      console.log(toRows(result));
    }
  }
  if (option === "--write") writeDocs(sections, results);
}

await (option === "--case" ? runCase(...rest) : runAll());
