// The versions of Node that the tests and the benchmark run on.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";

export const MAJORS = [20, 22, 24, 26];

/**
 * The program that `NODE_<major>` names, or else conda-forge's, which is installed on first use.
 * @param {number} major
 */
export async function findNode(major) {
  const setting = `NODE_${major}`;
  const own = process.env[setting];
  if (own) return own;
  const prefix = resolve(import.meta.dirname, `../../node_modules/.cache/node-${major}`);
  const program = resolve(prefix, "bin/node");
  if (existsSync(program)) return program;
  // 20.19 is the oldest that we support.
  const wanted = `nodejs=${major === 20 ? "20.19" : major}`;
  const args = ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge"];
  await promisify(execFile)("micromamba", [...args, wanted]).catch((cause) => {
    const advice = `Put micromamba on PATH, or set ${setting}.`;
    throw new Error(`Cannot install Node ${major} from conda-forge. ${advice}`, { cause });
  });
  return program;
}
