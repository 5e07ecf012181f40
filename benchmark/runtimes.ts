// Starts each case in a process or a page of its own, so that what the engine learnt in one does
// not colour the next. The cases are bundled; the package is loaded as it was built.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildOptions, build } from "esbuild";
import type { Result, Runtime } from "./case.js";

const OUT = resolve("benchmark/out");

const BUN = resolve("test/runtimes/node_modules/@oven/bun-linux-x64/bin/bun");

export interface Runner {
  version: string;
  names(): Promise<string[]>;
  run(name: string): Promise<Result>;
  close(): Promise<void> | void;
}

/** The text of the package.json of each package that our lock files have installed here. */
function readManifests(): string[] {
  return [".", "benchmark", "test/libraries"]
    .flatMap((root) => {
      const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
      return Object.keys(packages).map((folder) => join(root, folder, "package.json"));
    })
    .filter((path) => path.includes("node_modules") && existsSync(path))
    .map((path) => readFileSync(path, "utf8"));
}

async function bundle(
  entry: string,
  locate: (name: string) => string,
  options: BuildOptions,
): Promise<string> {
  const outfile = join(OUT, `${entry}.js`);
  await build({
    ...options,
    entryPoints: [`benchmark/${entry}.ts`],
    outfile,
    bundle: true,
    format: "esm",
    logLevel: "error",
    define: { MANIFESTS: JSON.stringify(readManifests()) },
    plugins: [
      {
        name: "built",
        setup(plugin) {
          plugin.onResolve({ filter: /^hashwright/ }, ({ path }) => ({
            path: locate(path.split("/")[1] ?? "index"),
            external: true,
          }));
          // Bundled everywhere, as runtimes differ in how they import JSON.
          plugin.onResolve({ filter: /^emoji-datasource/ }, ({ path }) => ({
            path: resolve("benchmark/node_modules", path),
          }));
        },
      },
    ],
  });
  return outfile;
}

async function startProcess(runtime: Exclude<Runtime, "chromium">, dist: string): Promise<Runner> {
  const nodes: typeof import("../test/runtimes/nodes.js") = await import(
    pathToFileURL("test/runtimes/nodes.js").href
  );
  const program = runtime === "bun" ? BUN : await nodes.findNode(runtime === "node20" ? 20 : 24);
  const locate = (name: string): string => pathToFileURL(resolve(dist, `node/${name}.js`)).href;
  const file = await bundle("in-process", locate, { platform: "node", packages: "external" });
  const call = (...args: string[]): string => execFileSync(program, args, { encoding: "utf8" });
  return {
    version: `${runtime === "bun" ? "Bun" : "Node"} ${call("--version").trim().replace("v", "")}`,
    names: async () => JSON.parse(call(file)),
    run: async (name) => JSON.parse(call(file, name)),
    close() {},
  };
}

async function startChromium(dist: string): Promise<Runner> {
  const file = await bundle("in-page", (name) => `/dist/${name}.js`, { platform: "browser" });
  // Only an isolated page has a fine clock.
  const isolated = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  const server = createServer(({ url = "" }, response) => {
    const isScript = url.endsWith(".js");
    response.writeHead(200, {
      ...isolated,
      "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
    });
    const path = url.startsWith("/dist/") ? resolve(dist, "browser", basename(url)) : file;
    response.end(isScript ? readFileSync(path) : "<!doctype html>");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browsers: typeof import("../test/runtimes/browsers.js") = await import(
    pathToFileURL("test/runtimes/browsers.js").href
  );
  const browser = await browsers.launchChromium();
  async function ask<T>(name?: string): Promise<T> {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const answer = await page.evaluate(
      `import("/cases.js").then((m) => m.answer(${JSON.stringify(name)}))`,
    );
    await page.close();
    return answer as T;
  }
  return {
    version: `Chromium ${browser.version().split(".")[0]}`,
    names: () => ask(),
    run: ask,
    close: () => browser.close().finally(() => server.close()),
  };
}

export const start = (runtime: Runtime, dist: string): Promise<Runner> =>
  runtime === "chromium" ? startChromium(dist) : startProcess(runtime, dist);
