import { type Result, RUNTIMES, type Runtime } from "./case.js";

/** By the name of the case, then by runtime. */
export type Results = Map<string, Partial<Record<Runtime, Result>>>;

const TITLES: Record<Runtime, string> = {
  node20: "Node 20",
  node24: "Node 24",
  bun: "Bun",
  chromium: "Chromium",
};
const COLOURS: Record<Runtime, string> = {
  node20: "#0969da",
  node24: "#54aeff",
  bun: "#bf8700",
  chromium: "#1a7f37",
};

const digits = (value: number): string =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US");

const showRatio = (ratio: number): string => (ratio < 1.995 ? ratio.toFixed(2) : ratio.toFixed(1));

function showTime({ times: { hashwright: time }, bytes = 0 }: Result): string {
  if (bytes >= 4096) return `${digits(bytes / time)} GB/s`;
  if (time < 1e3) return `${Math.round(time)} ns`;
  return time < 1e6 ? `${digits(time / 1e3)} µs` : `${digits(time / 1e6)} ms`;
}

const rivalsOf = ({ times }: Result): string[] => Object.keys(times).slice(1);

/** Their time divided by ours. */
const ratioOf = ({ times }: Result, rival: string): number => times[rival] / times.hashwright;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** One result for several runs of a case, with our median time and the median of each ratio. */
export function medianOf(runs: Result[]): Result {
  const ours = median(runs.map(({ times }) => times.hashwright));
  const times = Object.keys(runs[0].times).map((name) => [
    name,
    ours * median(runs.map((run) => ratioOf(run, name))),
  ]);
  return { ...runs[0], times: Object.fromEntries(times) };
}

export function toLine(result: Result): string {
  const ratios = rivalsOf(result).map((rival) => `${showRatio(ratioOf(result, rival))} x ${rival}`);
  return `  ${result.name.padEnd(60)}${showTime(result).padStart(10)}   ${ratios.join(", ")}`;
}

/** The work, the rival, and a ratio for each runtime. */
export type Row = string[];

/** A headline case stands beside its first rival there, and beside the others in the detail. */
const tableOf = ({ table = "detail" }: Result, rival: number): string =>
  table === "headline" && rival > 0 ? "detail" : table;

export function toRows(results: Results, table: string): Row[] {
  return [...results.values()].flatMap((byRuntime) => {
    const first = byRuntime.node20 as Result;
    return rivalsOf(first)
      .filter((_, i) => tableOf(first, i) === table)
      .map((rival) => [
        first.name,
        rival,
        ...RUNTIMES.map((runtime) =>
          byRuntime[runtime]?.times[rival] ? showRatio(ratioOf(byRuntime[runtime], rival)) : "",
        ),
      ]);
  });
}

/** The rows of a published table, with those of the cases that were run replaced, in the order of `names`. */
export function mergeRows(table: string, fresh: Row[], ran: Results, names: string[]): Row[] {
  const kept = table
    .trim()
    .split("\n")
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .filter(([name]) => !ran.has(name));
  return names.flatMap((name) => [...kept, ...fresh].filter(([other]) => other === name));
}

export function toTable(rows: Row[]): string {
  const head = ["work", "beside", ...RUNTIMES.map((runtime) => TITLES[runtime])];
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** A dot for each headline ratio and runtime, on a logarithmic axis. */
export function toChart(cases: Row[]): string {
  const height = 100 + 24 * cases.length;
  const x = (ratio: number): number => Math.round(520 + 45 * Math.log2(ratio));
  const grid = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128].map(
    (ratio) =>
      `<path d="M${x(ratio)} 62V${height - 28}" stroke="${ratio === 1 ? "#1f2328" : "#d0d7de"}"/>` +
      `<text x="${x(ratio)}" y="${height - 12}" text-anchor="middle">${ratio}x</text>`,
  );
  const dot = (cx: number, cy: number, runtime: Runtime): string =>
    `<circle cx="${cx}" cy="${cy}" r="4.5" fill="${COLOURS[runtime]}"/>`;
  const legend = RUNTIMES.map(
    (runtime, i) =>
      `${dot(440 + 95 * i, 46, runtime)}<text x="${450 + 95 * i}" y="50">${TITLES[runtime]}</text>`,
  );
  const rows = cases.map(([name, rival, ...ratios], i) => {
    const y = 78 + 24 * i;
    const dots = RUNTIMES.map((runtime, j) => dot(x(Number(ratios[j])), y - 4 + 3 * j, runtime));
    return `<text x="400" y="${y + 4}" text-anchor="end">${name} <tspan fill="#59636e">vs ${rival}</tspan></text>${dots.join("")}`;
  });
  const title = "How many times as fast hashwright is (logarithmic scale)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="860" height="${height}" fill="#fff"/>`,
    `<text x="430" y="24" text-anchor="middle" font-size="15" font-weight="bold">${title}</text>`,
    ...grid,
    ...legend,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
