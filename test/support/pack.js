import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./run.js";

/** Builds and packs the project. */
export async function pack() {
  const folder = mkdtempSync(join(tmpdir(), "hashwright-"));
  const printed = await run("npm", ["pack", "--silent", "--pack-destination", folder]);
  return {
    tarball: join(folder, printed.trim().split("\n").pop()),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
