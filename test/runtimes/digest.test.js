// What `digest` does in Chromium alone: the files that it fetches, its memory and its streams.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeEach, expect, it } from "vitest";
import { staticFiles } from "../../examples/static-files.js";
import { examplesOf } from "../support/examples.js";
import { oracles } from "../support/oracles.js";
import { runModule } from "../support/run.js";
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
])("%s of %i bytes as %s also fetches %j", async (algorithm, length, wrap, more) => {
  const input = wrap.replace("%", `sevens(${length})`);
  expect(await page.evaluate(`hashery.digest(${input}, { algorithm: "${algorithm}" })`)).toBe(
    expected(algorithm, length),
  );
  expect(fetched).toEqual(["digest.js", ...more]);
});

it("falls back to JavaScript if the WebAssembly file is not served", async () => {
  await page.route("**/hash-wasm.js", (route) => route.abort());
  expect(await page.evaluate("hashery.digest(new Blob([sevens(1e6)]).stream())")).toBe(
    expected("SHA-256", 1e6),
  );
  expect(fetched).toEqual(["digest.js", "hash-wasm.js", "sha.js"]);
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
  expect(mostWhole).toBeLessThanOrEqual(32);
});

it("refuses a stream that was piped, and tells a digest stream of a cancel", async () => {
  const [passed, again, cancelled] = await page.evaluate(async () => {
    const { hashery } = globalThis;
    const [source, pair, other] = [
      new Blob(["abc"]).stream(),
      hashery.createDigestStream(),
      hashery.createDigestStream(),
    ];
    await source.pipeThrough(pair).pipeTo(new WritableStream());
    await other.readable.cancel("enough");
    return Promise.all(
      [pair.digest, hashery.digest(source), other.digest].map((job) => job.catch(String)),
    );
  });
  expect([passed, again, cancelled]).toEqual([
    oracles["SHA-256"]("abc"),
    expect.stringMatching(/already read/),
    "enough",
  ]);
});

it("accepts the integrity attribute of the manual's recipe, for that script only", async () => {
  const recipe = examplesOf("docs/recipes.md").find((code) => code.includes("integrity"));
  const printed = await runModule(`${recipe}\nconsole.log(JSON.stringify([script, integrity]));`);
  const [script, integrity] = JSON.parse(printed);
  const outcomes = [];
  for (const [i, body] of [script, `${script} `].entries()) {
    await page.route(`**/app${i}.js`, (route) =>
      route.fulfill({ contentType: "text/javascript", body }),
    );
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
