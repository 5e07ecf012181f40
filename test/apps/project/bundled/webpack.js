// Usage: webpack.js <entry> <target> <folder>
import { resolve } from "node:path";
import webpack from "webpack";

const [entry, target, folder] = process.argv.slice(2);
const filename = target === "node" ? "main.cjs" : "main.js";
const output = { path: resolve(folder), filename };
const config = { mode: "production", entry, target, output, performance: false };

webpack(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(String(stats));
});
