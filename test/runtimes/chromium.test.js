import { afterAll, expect, it, onTestFinished } from "vitest";
import { staticFiles } from "../../examples/static-files.js";
import { expectPinned } from "../pinned/expect.js";
import { textOf } from "../support/examples.js";
import { ofJson, ofText, oracles } from "../support/oracles.js";
import { serve } from "../support/server.js";
import { INSECURE_HOST, launchChromium, visit } from "./browsers.js";

const browser = await launchChromium();
afterAll(() => browser.close());

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
}

const libraryFiles = ({ fetched }) =>
  fetched.filter((url) => url.startsWith("/dist/")).map((url) => url.split("/").pop());

it.each([
  ["on a secure page", "module", {}],
  ["on an insecure page", "module", { subtle: false }, INSECURE_HOST],
  ["under a CSP that forbids WebAssembly", "csp", { backend: "js" }],
  ["in a Web Worker", "worker", {}],
  ["through a script tag", "script-tag", {}],
  ["through the script tag of all entry points", "script-tag-all", {}],
  ["through a script tag on an insecure page", "script-tag", { subtle: false }, INSECURE_HOST],
])("Chromium %s", async (_, page, facts, host) => {
  const result = await visit(page, open, host);
  expectPinned(result.report, facts);
  expect(libraryFiles(result).includes("index.js")).toBe(!page.startsWith("script-tag"));
});

it.each(["127.0.0.1", INSECURE_HOST])("toHash on %s fetches only index.js", async (host) => {
  const result = await visit("core", open, host);
  expect(JSON.parse(result.report)).toEqual({ hash: ofJson("SHA-256", "a") });
  expect(libraryFiles(result)).toEqual(["index.js"]);
});

it("shows a digest on the README's page, which is served only dist/browser/index.js", async () => {
  const [, html] = /^`{3}html\n(.*?)^`{3}/ms.exec(textOf("README.md"));
  const files = staticFiles(["dist/browser/index.js"]);
  const url = await serve((request, response) =>
    request.url === "/"
      ? response.setHeader("content-type", "text/html").end(html)
      : files(request, response),
  );
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  const shown = expect.poll(() => page.textContent("output"), { timeout: 20_000 });
  await shown.toBe(ofJson("SHA-256", { name: "John", age: 30 }));
});

it("hashes long input in a module service worker, which may not call import()", async () => {
  const result = await visit("service-worker", open);
  const bytes = Buffer.alloc(2e7, 7);
  const thrice = (algorithm) => Array(3).fill(oracles[algorithm](bytes));
  expect(JSON.parse(result.report)).toEqual({
    "the default": thrice("SHA-256"),
    SHA2: thrice("SHA-256"),
    MD5: thrice("md5"),
    CRC: thrice("crc32"),
    fingerprintAsync: ofText("SHA-256", `Blob("","${oracles["SHA-256"](bytes)}")`),
  });
  expect(libraryFiles(result).sort()).toEqual(["algorithms.js", "canonical.js", "index.js"]);
});
