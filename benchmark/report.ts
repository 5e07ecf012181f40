const digits = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US");

export const showRatio = (ratio) => `${ratio < 2 ? ratio.toFixed(2) : digits(ratio)}x`;

function showTime(nanoseconds, bytes) {
  if (bytes >= 4096) return `${digits(bytes / nanoseconds)} GB/s`;
  if (nanoseconds < 1e3) return `${Math.round(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${digits(nanoseconds / 1e3)} µs` : `${digits(nanoseconds / 1e6)} ms`;
}

export const TABLE_HEAD =
  "| work | hashwright | beside | theirs | ratio | target |\n|---|---|---|---|---|---|";

/** One Markdown row for each rival. A ratio is their time divided by ours. */
export function toRows({ name, targets = {}, times, bytes, notes = {} }) {
  const cell = (who) => [showTime(times[who], bytes), notes[who]].filter(Boolean).join(", ");
  return Object.keys(times)
    .filter((who) => who !== "hashwright")
    .map((who, i) => {
      const ratio = times[who] / times.hashwright;
      const target =
        who in targets ? `${targets[who]}x${ratio < targets[who] ? ", missed" : ""}` : "";
      const ours = i === 0 ? [name, cell("hashwright")] : ["", ""];
      return `| ${[...ours, who, cell(who), showRatio(ratio), target].join(" | ")} |`;
    })
    .join("\n");
}

/** A bar for each ratio that has a target, on a logarithmic axis that starts from 1x. */
export function toChart(results) {
  const bars = results.flatMap(({ name, targets = {}, times }) =>
    Object.keys(targets).map((who) => ({ name, who, ratio: times[who] / times.hashwright })),
  );
  const height = 70 + 24 * bars.length;
  const x = (ratio) => Math.round(470 + 62 * Math.log2(ratio));
  const grid = [1, 2, 4, 8, 16, 32].map(
    (ratio) =>
      `<path d="M${x(ratio)} 38V${height - 28}" stroke="#d0d7de"/>` +
      `<text x="${x(ratio)}" y="${height - 12}" text-anchor="middle">${ratio}x</text>`,
  );
  const rows = bars.map(({ name, who, ratio }, i) => {
    const y = 42 + 24 * i;
    const [left, right] = [Math.min(x(1), x(ratio)), Math.max(x(1), x(ratio))];
    return (
      `<text x="440" y="${y + 13}" text-anchor="end">${name} <tspan fill="#59636e">vs ${who}</tspan></text>` +
      `<rect x="${left}" y="${y}" width="${Math.max(right - left, 1)}" height="17" fill="#0969da"/>` +
      `<text x="${right + 6}" y="${y + 13}" font-weight="bold">${showRatio(ratio)}</text>`
    );
  });
  const title = "How many times faster hashwright is (logarithmic scale)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="840" height="${height}" fill="#fff"/>`,
    `<text x="420" y="24" text-anchor="middle" font-size="15" font-weight="bold">${title}</text>`,
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
