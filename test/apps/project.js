import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { staticFiles } from "../../examples/static-files.js";
import { launchChromium } from "../runtimes/browsers.js";
import { fromRoot, run } from "../support/run.js";

export const PROJECT = fromRoot("test/apps/project");

/** Runs Node in the project, with none of the settings of the Vitest that runs this suite. */
export function node(args, env) {
  const ours = Object.keys(process.env).filter((name) => /^(VITEST|NODE_ENV$|TEST$)/.test(name));
  const unset = Object.fromEntries(ours.map((name) => [name, undefined]));
  return run(process.execPath, args, { cwd: PROJECT, env: { ...unset, ...env } });
}

export const bin = (name) => join(PROJECT, "node_modules/.bin", name);

/** The text of the `pre` element that a page comes to show in Chromium. */
export async function shownAt(url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return page.textContent("pre", { timeout: 120_000 });
}

/** The same for a folder of the project. */
export async function shownBy(folder) {
  const path = `test/apps/project/${folder}`;
  const server = createServer(staticFiles([path])).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return shownAt(`http://127.0.0.1:${server.address().port}/${path}/`);
}
