// What `digest` does in Chromium alone: the code that it runs, its memory and picked files.
import { once } from "node:events";
import { rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeEach, expect, it } from "vitest";
import { staticFiles } from "../../examples/static-files.js";
import { list } from "../support/data.js";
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
  await page.evaluate(`(async () => {
    const { Hashery } = await import("/dist/browser/index.js");
    const { allProviders } = await import("/dist/browser/algorithms.js");
    globalThis.hashery = new Hashery();
    globalThis.optedIn = new Hashery({ providers: allProviders() });
    globalThis.sevens = (length) => new Uint8Array(length).fill(7);
  })()`);
  fetched = [];
  page.on(
    "request",
    (request) => request.url().endsWith(".js") && fetched.push(request.url().split("/").pop()),
  );
  return () => page.close();
});

const expected = (algorithm, length) => oracles[algorithm](Buffer.alloc(length, 7));

/** The result of an expression, and what it has used other than JavaScript. */
const watch = (expression) =>
  page.evaluate(`(async () => {
    const used = new Set();
    const note = (name) => ({
      apply: (...args) => used.add(name) && Reflect.apply(...args),
      construct: (Class, args) => used.add(name) && new Class(...args),
    });
    crypto.subtle.digest = new Proxy(crypto.subtle.digest, note("Web Crypto"));
    WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, note("hash-wasm"));
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, note("our SIMD"));
    return [await ${expression}, [...used].join() || "JavaScript"];
  })()`);

const STREAM = "new Blob([%]).stream()";

it.each([
  ["hashery.digest", "SHA-256", 1024, "%", "JavaScript"],
  ["hashery.digest", "SHA-256", 1025, "%", "Web Crypto"],
  ["hashery.digest", "SHA-256", 2 ** 24, "%", "Web Crypto"],
  ["hashery.digest", "SHA-256", 2 ** 24, "new Blob([%])", "Web Crypto"],
  ["hashery.digest", "SHA-256", 1000, STREAM, "JavaScript"],
  ["hashery.digest", "SHA-256", 2 ** 18, STREAM, "Web Crypto"],
  ["hashery.digest", "SHA-256", 1e6, STREAM, "JavaScript"],
  ["hashery.digest", "SHA-512", 2 ** 24 + 1, "%", "JavaScript"],
  ["optedIn.digest", "SHA-256", 2 ** 24, "new Blob([%])", "Web Crypto"],
  ["optedIn.digest", "SHA-256", 1e6, STREAM, "hash-wasm"],
  ["optedIn.digest", "SHA-512", 2 ** 24 + 1, "%", "hash-wasm"],
  ["optedIn.digest", "md5", 1e6, "%", "hash-wasm"],
  ["hashery.digest", "crc32", 1000, "%", "JavaScript"],
  ["hashery.digest", "crc32", 1e6, "%", "our SIMD"],
  ["hashery.digestSync", "crc32", 1e6, "%", "our SIMD"],
])("%s by %s of %i bytes as %s runs in %s", async (method, algorithm, length, wrap, code) => {
  const input = wrap.replace("%", `sevens(${length})`);
  expect(await watch(`${method}(${input}, { algorithm: "${algorithm}" })`)).toEqual([
    expected(algorithm, length),
    code,
  ]);
  expect(fetched).toEqual([]);
});

it("hashes short values in JavaScript from the first call", async () => {
  const calls = "Promise.all(Array.from({ length: 300 }, (_, i) => hashery.toHash(i)))";
  expect(await watch(calls)).toEqual([list(300, (i) => ofJson("SHA-256", i)), "JavaScript"]);
  expect(fetched).toEqual([]);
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
      globalThis.optedIn.digest(i % 2 ? bytes : new Blob([bytes])),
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
