// What `digest` does in Chromium alone: the files that it fetches, its memory and picked files.
import { once } from "node:events";
import { rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { staticFiles } from "../../examples/static-files.js";
import { recipeOf } from "../support/examples.js";
import { ofJson, oracles } from "../support/oracles.js";
import { runModule, scratchFolder } from "../support/run.js";
import { launchChromium } from "./browsers.js";

const files = staticFiles(["dist/browser"]);
const server = createServer((request, response) =>
  request.url === "/"
    ? response.setHeader("content-type", "text/html").end("<!doctype html>")
    : files(request, response),
).listen(0, "127.0.0.1");
await once(server, "listening");
const browser = await launchChromium();
afterAll(() => browser.close().finally(() => server.close()));

const folder = scratchFolder();
let page;
let fetched;
beforeEach(async () => {
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(`import("/dist/browser/index.js").then(({ Hashery }) => {
    globalThis.hashery = new Hashery();
    globalThis.sevens = (length) => new Uint8Array(length).fill(7);
  })`);
  fetched = [];
  page.on(
    "request",
    (request) => request.url().endsWith(".js") && fetched.push(request.url().split("/").pop()),
  );
  return () => page.close();
});

const expected = (algorithm, length) => oracles[algorithm](Buffer.alloc(length, 7));

it.each([
  ["SHA-256", 2 ** 24, "%", []],
  ["SHA-256", 2 ** 24, "new Blob([%])", []],
  ["SHA-256", 1000, "new Blob([%]).stream()", []],
  ["SHA-512", 2 ** 24 + 1, "%", ["hash-wasm.js"]],
  ["SHA-256", 1e6, "new Blob([%]).stream()", ["hash-wasm.js"]],
  ["crc32", 1000, "%", []],
  ["crc32", 1e6, "%", ["crc32.js"]],
])("%s of %i bytes as %s fetches %j", async (algorithm, length, wrap, more) => {
  const input = wrap.replace("%", `sevens(${length})`);
  expect(await page.evaluate(`hashery.digest(${input}, { algorithm: "${algorithm}" })`)).toBe(
    expected(algorithm, length),
  );
  expect(fetched).toEqual(more);
});

it("falls back to JavaScript if the WebAssembly file is not served", async () => {
  await page.route("**/hash-wasm.js", (route) => route.abort());
  expect(await page.evaluate("hashery.digest(new Blob([sevens(1e6)]).stream())")).toBe(
    expected("SHA-256", 1e6),
  );
  expect(fetched).toEqual(["hash-wasm.js", "sha.js"]);
});

it("runs hundreds of digests at once on one WebAssembly instance and a few copies", async () => {
  const { digests, instances, mostWhole } = await page.evaluate(async () => {
    const [instantiate, digest] = [
      WebAssembly.instantiate,
      crypto.subtle.digest.bind(crypto.subtle),
    ];
    let [instances, whole, mostWhole] = [0, 0, 0];
    WebAssembly.instantiate = (...args) => ++instances && instantiate(...args);
    crypto.subtle.digest = (...args) => {
      mostWhole = Math.max(mostWhole, ++whole);
      return digest(...args).finally(() => whole--);
    };
    const bytes = globalThis.sevens(2 ** 21);
    const jobs = Array.from({ length: 400 }, (_, i) =>
      globalThis.hashery.digest(i % 2 ? bytes : new Blob([bytes])),
    );
    return { digests: [...new Set(await Promise.all(jobs))], instances, mostWhole };
  });
  expect([digests, instances]).toEqual([[expected("SHA-256", 2 ** 21)], 1]);
  expect(mostWhole).toBeLessThanOrEqual(8);
});

it.each([
  ["truncated", (path) => truncateSync(path, 2 ** 20)],
  ["saved over", (path) => writeFileSync(path, "short")],
  ["removed", (path) => rmSync(path)],
])("gives no wrong digest for a picked File that is %s", async (name, change) => {
  const path = join(folder, "picked.bin");
  await page.exposeFunction("change", () => change(path));
  await page.setContent('<input type="file">');
  for (const [size, during] of [
    [2 ** 21, false],
    [2 ** 27, true],
  ]) {
    writeFileSync(path, Buffer.alloc(size, 7));
    await page.setInputFiles("input", []);
    await page.setInputFiles("input", path);
    const outcome = await page.evaluate(async (during) => {
      const [file] = document.querySelector("input").files;
      const { change, hashery } = globalThis;
      // Chromium takes its snapshot of a file when its size is first read.
      if (file.size > 0 && !during) await change();
      let changed = false;
      const onProgress = during ? () => (changed ||= change()) : undefined;
      return hashery.digest(file, { onProgress }).catch(String);
    }, during);
    // A file that is removed while it is open can still be read to its end.
    if (during && name === "removed") expect(outcome).toBe(expected("SHA-256", size));
    else expect(outcome).toMatch(/changed or was removed/);
  }
});

describe("toHash of many short values", () => {
  /** Hashes until `count` are done, or 100 were done without Web Crypto. */
  const hashMany = (count) =>
    page.evaluate(async (count) => {
      const digest = crypto.subtle.digest.bind(crypto.subtle);
      let bySubtle = 0;
      crypto.subtle.digest = (...args) => ++bySubtle && digest(...args);
      const hashes = [];
      while (hashes.length < count && hashes.length < bySubtle + 100) {
        hashes.push(await globalThis.hashery.toHash(hashes.length));
      }
      return { hashes, bySubtle };
    }, count);

  const expectRight = (hashes) =>
    expect(hashes).toEqual(hashes.map((_, i) => ofJson("SHA-256", i)));

  it("loads nothing for a few", async () => {
    expectRight((await hashMany(200)).hashes);
    expect(fetched).toEqual([]);
  });

  it("loads the SHA code, and goes on through Web Crypto until it is there", async () => {
    const { hashes, bySubtle } = await hashMany(1e6);
    expectRight(hashes);
    expect([fetched, hashes.length - bySubtle]).toEqual([["sha.js"], 100]);
    expect(bySubtle).toBeGreaterThanOrEqual(256);
  });

  it.each([
    ["fails", (route) => route.abort()],
    ["never ends", () => {}],
  ])("stays with Web Crypto if the fetch %s", async (_, handle) => {
    await page.route("**/sha.js", handle);
    const { hashes, bySubtle } = await hashMany(5000);
    expectRight(hashes);
    expect([fetched, bySubtle]).toEqual([["sha.js"], 5000]);
  });
});

const serveScript = (name, body) =>
  page.route(`**/${name}`, (route) => route.fulfill({ contentType: "text/javascript", body }));

it("accepts the integrity attribute of the manual's recipe, for that script only", async () => {
  const recipe = recipeOf("docs/recipes.md", "integrity");
  const printed = await runModule(`${recipe}\nconsole.log(JSON.stringify([script, integrity]));`);
  const [script, integrity] = JSON.parse(printed);
  const outcomes = [];
  for (const [i, body] of [script, `${script} `].entries()) {
    await serveScript(`app${i}.js`, body);
    const load = (fields) =>
      new Promise((resolve) => {
        const [onload, onerror] = [() => resolve("ran"), () => resolve("blocked")];
        document.head.append(
          Object.assign(document.createElement("script"), fields, { onload, onerror }),
        );
      });
    outcomes.push(await page.evaluate(load, { src: `/app${i}.js`, integrity }));
  }
  expect(outcomes).toEqual(["ran", "blocked"]);
});

const IN_THE_PAGE = recipeOf("docs/recipes.md", "digestInWorker");

it("rejects each call of the manual's recipe if the Worker's script is missing", async () => {
  await serveScript("main.js", IN_THE_PAGE);
  await page.route("**/hash-worker.js", (route) => route.fulfill({ status: 404 }));
  const call = `import("/main.js").then((main) => main.digestInWorker(new Blob([]))).catch(String)`;
  const outcomes = [await page.evaluate(call), await page.evaluate(call)];
  expect(outcomes).toEqual(Array(2).fill("Error: The worker's script failed to load"));
});

it("hashes in a Worker by the manual's recipe", async () => {
  const worker = recipeOf("docs/recipes.md", "// hash-worker.js");
  await serveScript("hash-worker.js", worker.replace("/hashwright/", "/dist/browser/"));
  await serveScript("main.js", IN_THE_PAGE);
  const outcomes = await page.evaluate(`import("/main.js").then(({ digestInWorker }) => Promise.all(
    [new File([sevens(2e7)], "a"), new Blob([sevens(3)]), 1].map((one) => digestInWorker(one).catch(String))))`);
  expect(outcomes).toEqual([
    expected("SHA-256", 2e7),
    expected("SHA-256", 3),
    expect.stringMatching(/^TypeError: input must be/),
  ]);
});
