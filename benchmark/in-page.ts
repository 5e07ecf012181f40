// What a page of Chromium runs. ./in-process.ts adds the cases that need Node's modules.
import type { Case, Result } from "./case.js";
import { measure } from "./measure.js";
import { buckets } from "./suites/buckets.js";
import { core } from "./suites/core.js";
import { kinds } from "./suites/kinds.js";
import { raw } from "./suites/raw.js";
import { structure } from "./suites/structure.js";

export const portableCases: Case[] = [...core, ...structure, ...kinds, ...raw, ...buckets];

/** The result of the case `name`, or with no name the names of all. */
export async function answer(name?: string, cases = portableCases): Promise<Result | string[]> {
  const found = cases.find((one) => one.name === name);
  if (!found) return cases.map((one) => one.name);
  const { setUp, ...facts } = found;
  const setup = await setUp();
  return { ...facts, bytes: setup.bytes, times: await measure(setup) };
}
