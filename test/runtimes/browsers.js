import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { chromium } from "playwright-core";
import { staticFiles } from "../../examples/static-files.js";

/** Resolves to this machine in our Chromium, but is no secure context as 127.0.0.1 is. */
export const INSECURE_HOST = "insecure.test";

/** The program that the environment variable `setting` names, or the first of `names` on PATH. */
export function findProgram(setting, names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env[setting] ?? candidates.find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH. Install it, or set ${setting}.`);
  return found;
}

export const launchChromium = (options) =>
  chromium.launch({
    ...options,
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-sync",
      "--no-proxy-server",
      "--disable-background-networking",
      "--disable-component-update",
      `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
    ],
  });

const SERVED = [
  "dist/browser",
  "test/pinned",
  "test/runtimes/pages",
  "test/runtimes/hot",
  "node_modules/.cache/hot",
  ...["examples/playground", "node_modules/json5/dist", "README.md"],
];

/** Serves one of ./pages, and gives the report that it posts back and the files that it fetched. */
export async function visit(page, open, host = "127.0.0.1") {
  const files = staticFiles(SERVED);
  const fetched = [];
  const server = createServer();
  const posted = new Promise((resolve) => {
    server.on("request", async (request, response) => {
      fetched.push(request.url);
      if (request.method !== "POST") return files(request, response);
      resolve(await text(request));
      response.end();
    });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await open(`http://${host}:${server.address().port}/test/runtimes/pages/${page}.html`);
    const report = await posted;
    if (!report.startsWith("{")) throw new Error(`The page failed: ${report}`);
    return { report, fetched };
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
