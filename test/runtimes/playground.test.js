import { spawn } from "node:child_process";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { cpSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeEach, expect, it, onTestFinished } from "vitest";
import { runExample } from "../support/examples.js";
import { pagesIn } from "../support/links.js";
import { ofJson, ofText } from "../support/oracles.js";
import { fromRoot, run, scratchFolder } from "../support/run.js";
import { launchChromium } from "./browsers.js";

const folder = scratchFolder();
const server = spawn(process.execPath, [fromRoot("examples/serve.js")], {
  env: { ...process.env, PORT: "0" },
});
const [url] = /http:\S+/.exec(await once(server.stdout, "data"));
const browser = await launchChromium();
afterAll(() => {
  server.kill();
  return browser.close();
});

let page;
beforeEach(async () => {
  const errors = [];
  page = await browser.newPage({
    viewport: { width: 1280, height: 820 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(new URL("/", url).href);
  return async () => {
    await page.close();
    expect(errors).toEqual([]);
  };
});

const textOf = (selector) => expect.poll(() => page.textContent(selector), { timeout: 20_000 });
const digests = () =>
  page.$$eval("#digests tr", (rows) =>
    rows.map((row) => [...row.cells].slice(0, 2).map((cell) => cell.textContent)),
  );

async function expectDigestsOf(text) {
  await expect.poll(digests).toHaveLength(16);
  const rows = await digests();
  expect(rows).toEqual(rows.map(([name]) => [name, ofText(name, text)]));
}

/** Drops files, given as their contents by name. */
async function dropAll(files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, content] of entries) transfer.items.add(new File([content], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
}

const drop = (name, content) => dropAll({ [name]: content });

const resultOf = (name) => textOf(`#call-${name} pre`);
const sample = () => page.textContent("#code");

it("leads with toHash, toNumber and fingerprint of the README's value", async () => {
  const hash = ofJson("SHA-256", { name: "John", age: 30 });
  await resultOf("toHash").toBe(hash);
  await resultOf("toNumber").toBe(String(BigInt(`0x${hash.slice(0, 16)}`) % 101n));
  for (const selector of ["#call-fingerprint pre", "#value-fingerprint", "#other-fingerprint"]) {
    await textOf(selector).toBe(ofJson("SHA-256", { age: 30, name: "John" }));
  }
  expect(await page.inputValue("#other")).toBe('{ age: 30, name: "John" }');
  await textOf("#differences").toMatch(/^No difference/);
  expect(await page.isVisible("#digests")).toBe(false);
  expect(await sample()).toContain('const value = { name: "John", age: 30 };');
  expect(await runExample(await sample())).toBe(3);
});

it("shows toHash of both values, which minds the order of keys", async () => {
  await textOf("#value-hash").toBe(ofJson("SHA-256", { name: "John", age: 30 }));
  await textOf("#other-hash").toBe(ofJson("SHA-256", { age: 30, name: "John" }));
  await page.selectOption("#example", "A BigInt");
  await textOf("#value-hash").toMatch(/Use fingerprint, or new Hashery/);
  await textOf("#other-hash").toBe(ofText("SHA-256", '{"id":7}'));
});

it.each([
  ['{"2":"x","1":"y"}', '{"1":"y","2":"x"}'],
  ["1.0", "1"],
  ["hello", '"hello"'],
])("shows the JSON that toHash hashes for %s", async (typed, json) => {
  await page.fill("#input", typed);
  await textOf("#json").toBe(json);
  await resultOf("toHash").toBe(ofText("SHA-256", json));
  await textOf("#call-toHash").toContain("the SHA-256 of this JSON");
});

it("names sha256sum only beside hex", async () => {
  await page.fill("#input", "hello");
  await textOf("#call-digest").toContain("sha256sum");
  await page.selectOption("#encoding", "base64");
  await textOf("#call-digest").not.toContain("sha256sum");
});

it("shows that an example's boxes are locked", async () => {
  const look = async () => [
    await page.isEditable("#other"),
    await page.$eval("#other", (box) => getComputedStyle(box).cursor),
    await page.isVisible("#locked-note"),
  ];
  await page.selectOption("#example", "A Set");
  expect(await look()).toEqual([false, "not-allowed", true]);
  await page.selectOption("#example", "Your own");
  expect(await look()).toEqual([true, "text", false]);
});

it("shows the hashes of what was typed and chosen, after another page and Back", async () => {
  const path = join(folder, "back.txt");
  writeFileSync(path, "abc");
  await page.fill("#input", '{"mine":1}');
  await page.selectOption("#shard-algorithm", "murmur");
  await page.setInputFiles("#file", path);
  await page.goto(new URL("/README.md", url).href);
  await page.goBack();
  await resultOf("toHash").toBe(ofText("SHA-256", '{"mine":1}'));
  await textOf("#file-status").toBe(`SHA-256 of back.txt:\n${ofText("SHA-256", "abc")}`);
  expect(await page.isVisible("#djb2-note")).toBe(false);
});

it.each([
  [
    "encoding",
    "base64",
    "SHA-256",
    Buffer.from(ofText("SHA-256", "abc"), "hex").toString("base64"),
  ],
  ["file-algorithm", "md5", "md5", ofText("md5", "abc")],
])(
  "hashes its file again after Back, if a later visit changed #%s",
  async (id, value, name, digest) => {
    const keeping = await launchChromium({ ignoreDefaultArgs: ["--disable-back-forward-cache"] });
    onTestFinished(() => keeping.close());
    const tab = await keeping.newPage();
    const status = () =>
      tab.evaluate(() => document.getElementById("file-status").textContent).catch(String);
    await tab.goto(url);
    await tab.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["abc"], "a.txt"));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await expect.poll(status, { timeout: 20_000 }).toContain(ofText("SHA-256", "abc"));
    await tab.goto(`${url}?later`);
    await tab.selectOption(`#${id}`, value);
    await tab.evaluate(() => history.back());
    await expect.poll(status, { timeout: 20_000 }).toBe(`${name} of a.txt:\n${digest}`);
  },
);

it("is as it was left, after a reload", async () => {
  const values = { input: "mine", other: "theirs", shards: "7" };
  const menus = { encoding: "base64", "file-algorithm": "md5", "shard-algorithm": "murmur" };
  await page.click("summary");
  await page.check("#as-text");
  for (const [id, value] of Object.entries(values)) await page.fill(`#${id}`, value);
  for (const [id, value] of Object.entries(menus)) await page.selectOption(`#${id}`, value);
  await page.selectOption("#example", "A Set");
  await page.reload();
  await textOf("#canonical").toBe('{"tags":Set["a","b"]}');
  await page.selectOption("#example", "Your own");
  for (const [id, value] of Object.entries({ ...values, ...menus })) {
    expect(await page.inputValue(`#${id}`), id).toBe(value);
  }
  expect([await page.isChecked("#as-text"), await page.isVisible("#key")]).toEqual([true, true]);
});

it("does not store the HMAC's key", async () => {
  await page.click("summary");
  await page.fill("#input", "mine");
  await page.fill("#key", "hunter2");
  const stored = await page.evaluate(() => Object.values(sessionStorage));
  expect([stored.includes("mine"), stored.includes("hunter2")]).toEqual([true, false]);
});

it("gives back what was typed after Ctrl+Z in an example", async () => {
  await page.fill("#input", "");
  await page.locator("#input").pressSequentially("{mine: 7}");
  await page.selectOption("#example", "A Map");
  await page.focus("#example");
  await page.keyboard.press("Control+z");
  await page.selectOption("#example", "Your own");
  await expect.poll(() => page.inputValue("#input")).toBe("{mine: 7}");
});

it("works where storage is forbidden", async () => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(globalThis, "sessionStorage", { get });
  });
  await page.reload();
  await page.fill("#input", "[1]");
  for (const example of ["A Set", "Your own"]) await page.selectOption("#example", example);
  await resultOf("toHash").toBe(ofText("SHA-256", "[1]"));
});

it("starts a job anew when the page is shown again, as its read may never settle", async () => {
  await page.evaluate(() => {
    File.prototype.stream = () => delete File.prototype.stream && new ReadableStream();
  });
  await resultOf("toNumber").toMatch(/\d/);
  await drop("a.txt", "abc");
  await page.waitForFunction(() => !Object.hasOwn(File.prototype, "stream"));
  await textOf("#file-status").toBe("Hashing a.txt…");
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent("pageshow")));
  await textOf("#file-status").toBe(`SHA-256 of a.txt:\n${ofText("SHA-256", "abc")}`);
});

it("says to build if there is no dist", async () => {
  cpSync(fromRoot("examples"), join(folder, "examples"), { recursive: true });
  cpSync(fromRoot("package.json"), join(folder, "package.json"));
  symlinkSync(fromRoot("node_modules"), join(folder, "node_modules"));
  const serving = run(process.execPath, ["examples/serve.js"], { cwd: folder, env: { PORT: "0" } });
  await expect(serving).rejects.toThrow("Run `npm run build` first.");
});

it("says that a dropped folder is one, and forgets the file before it", async () => {
  await drop("a.txt", "abc");
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 200, y: 20, data });
  }
  await textOf("#file-status").toBe(`${basename(folder)} is a folder. Drop one file.`);
  expect(await page.$eval("#file", ({ files }) => files.length)).toBe(0);
  expect(await page.getByLabel("Copy the file's digest").count()).toBe(0);
});

it("says that two dropped files are too many, and forgets the file before them", async () => {
  await drop("a.txt", "abc");
  await dropAll({ b: "b", c: "c" });
  await textOf("#file-status").toBe("Those are 2 files. Drop one file.");
  expect(await page.$eval("#file", ({ files }) => files.length)).toBe(0);
});

it("fills the table of algorithms only while it is open", async () => {
  for (const typed of ["1", "2"]) {
    await page.fill("#input", typed);
    await resultOf("fingerprint").toBe(ofText("SHA-256", typed));
    await expect.poll(digests).toEqual([]);
    await page.click("summary");
    await expectDigestsOf(typed);
    await page.click("summary");
  }
});

it("says that pasted line ends count as LF, and where to hash a file", async () => {
  await page.evaluate(() => navigator.clipboard.writeText("a\r\nb"));
  await page.press("#input", "ControlOrMeta+a");
  await page.press("#input", "ControlOrMeta+v");
  await resultOf("digest").toBe(ofText("SHA-256", "a\nb"));
  await textOf("#call-digest").toContain("Line ends count as LF");
  await textOf("#call-digest").toContain(await page.textContent("#file-title"));
});

it.each(["1.5", "3.00000001", "0", ""])("shows a message and no chart for %j shards", async (n) => {
  await page.waitForSelector("figure");
  await page.fill("#shards", n);
  await textOf("#shards-error").toBe("Enter a whole number from 1 to 64.");
  expect(await page.locator("figure").count()).toBe(0);
});

it("gives each page of the manual its own title", async () => {
  const [pages, titles] = [pagesIn(fromRoot()), new Set()];
  for (const path of pages) {
    await page.goto(new URL(`/${path}`, url).href);
    expect(await page.title()).toContain(await page.textContent("h1"));
    titles.add(await page.title());
  }
  expect([titles.size, pages.length > 10]).toEqual([pages.length, true]);
});

it.each(["abc", "-1", "1.5", "65536"])("says plainly that %s is no PORT", async (PORT) => {
  const serving = run(process.execPath, ["examples/serve.js"], { env: { PORT } });
  await expect(serving).rejects.toThrow(
    new RegExp(`serve.js\\nPORT must be a whole number from 0 to 65535, and not "${PORT}".\\s*$`),
  );
});

it("is found without its last slash", async () => {
  await page.goto(url.slice(0, -1));
  await resultOf("toHash").toBe(ofJson("SHA-256", { name: "John", age: 30 }));
});

it("shows the canonical text and every digest of a value, and of text", async () => {
  const [typed, text] = ["{b: 'é', \"a\": [1.0,],} // note", '{"a":[1],"b":"é"}'];
  await page.fill("#input", typed);
  await page.click("summary");
  await textOf("#canonical").toBe(text);
  await expectDigestsOf(text);
  await page.getByLabel("Text", { exact: true }).check();
  await resultOf("digest").toBe(ofText("SHA-256", typed));
  await expectDigestsOf(typed);
  expect(await runExample(await sample())).toBe(4);
});

it("shows results in each encoding, an HMAC, and code that gives the same", async () => {
  await page.fill("#input", '{"__proto__": "é`", "a b": -0.5}');
  await page.click("summary");
  await page.fill("#key", 'k"');
  const text = '{"__proto__":"é`","a b":-0.5}';
  for (const encoding of ["base64", "base64url", "hex"]) {
    await page.selectOption("#encoding", encoding);
    const expected = Buffer.from(ofText("SHA-256", text), "hex").toString(encoding);
    await resultOf("fingerprint").toBe(expected);
    expect(await digests()).toContainEqual([
      "HMAC-SHA-256",
      createHmac("sha256", 'k"').update(text).digest(encoding),
    ]);
    expect(await runExample(await sample())).toBe(3);
  }
});

it("shows why toHash refuses an example", async () => {
  await page.fill("#input", "[-Infinity]");
  await textOf("#call-toHash .warning").toMatch(/^Cannot hash the -Infinity at \$\[0\]/);
  expect(await runExample(await sample())).toBe(1);
  await page.selectOption("#example", "A Map");
  await textOf("#call-toHash .warning").toMatch(
    /^Cannot hash the Map at \$, as JSON would lose it/,
  );
  await page.selectOption("#example", "A BigInt");
  await textOf("#call-toHash .warning").toMatch(/\w\. Use fingerprint, or new Hashery/);
  await page.selectOption("#example", "A Date");
  await textOf("#call-toHash pre").toBe(ofText("SHA-256", '{"at":"2026-01-01T00:00:00.000Z"}'));
  expect(await page.locator("#calls .warning").count()).toBe(0);
});

it.each([
  ["A Map", 'Map{"seats":5,"teams":2}', ['$.get("seats") changed: 5 → 6']],
  [
    "A Set",
    '{"tags":Set["a","b"]}',
    ['$.tags.has("b") removed: "b"', '$.tags.has("c") added: "c"'],
  ],
  [
    "A Date",
    '{"at":Date(1767225600000)}',
    ['$.at changed: Date(1767225600000) → "2026-01-01T00:00:00.000Z"'],
  ],
  ["A BigInt", '{"id":7n}', ["$.id changed: 7n → 7"]],
])("has the example %s, compares it, and gives back what was typed", async (name, text, found) => {
  await page.fill("#input", "[1]");
  await page.selectOption("#example", name);
  await textOf("#canonical").toBe(text);
  expect(await page.locator("#differences li").allTextContents()).toEqual(found);
  expect(await sample()).toContain(ofText("SHA-256", text));
  expect(await runExample(await sample())).toBeGreaterThan(0);
  await page.selectOption("#example", "Your own");
  await page.fill("#other", "[1.0]");
  await textOf("#differences").toMatch(/^No difference/);
});

it("copies what it shows", async () => {
  await page.fill("#input", "1");
  await drop("a.txt", "abc");
  await page.click("summary");
  for (const [what, expected] of [
    ["the result of fingerprint", ofText("SHA-256", "1")],
    ["md5", ofText("md5", "1")],
    ["the file's digest", ofText("SHA-256", "abc")],
  ]) {
    await page.getByLabel(`Copy ${what}`, { exact: true }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(expected);
  }
});

it("warns of an integer that is rounded", async () => {
  for (const [typed, warning] of [
    ["9007199254740993", /rounds 9007199254740993/],
    ['"9007199254740993"', /^$/],
    ["[-0x20000000000001]", /rounds -0x20000000000001 to -9007199254740992/],
    ["{ a9007199254740993: ['9007199254740993', .9007199254740993] } // 9007199254740993", /^$/],
  ]) {
    await page.fill("#input", typed);
    await textOf("#input-warning").toMatch(warning);
  }
});

it("hashes what does not parse as text, says so, and runs no code", async () => {
  for (const [typed, notice] of [
    ["hello", /^Hashed as text, because it is not JSON or an object literal\.$/],
    ['{"a": ', /^Hashed as text, .* at 1:7\.$/],
    ["{ a: document.body.remove() }", /^Hashed as text/],
  ]) {
    await page.fill("#input", typed);
    await textOf("#calls pre").toBe(ofText("SHA-256", typed));
    await textOf("#input-warning").toMatch(notice);
    await textOf("#input-error").toBe("");
  }
  await page.fill("#input", '{"a": 1}');
  await textOf("#calls pre").toBe(ofJson("SHA-256", { a: 1 }));
  await textOf("#input-warning").toBe("");
});

it("shows an error in place of results for a value past a limit", async () => {
  await page.fill("#input", "[".repeat(10_001) + "]".repeat(10_001));
  await textOf("#input-error").toMatch(/maxDepth/);
  await expect.poll(() => page.isVisible("#calls")).toBe(false);
});

it("names the hashed file in the picker, and hashes the same file again", async () => {
  const named = () => page.$eval("#file", ({ files }) => files[0]?.name);
  const path = join(folder, "again.txt");
  for (const content of ["a", "bc"]) {
    writeFileSync(path, content);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#file")]);
    await chooser.setFiles(path);
    await textOf("#file-status").toContain(ofText("SHA-256", content));
    expect(await named()).toBe("again.txt");
  }
  await drop("dropped.txt", "abc");
  expect(await named()).toBe("dropped.txt");
  await Promise.all([page.waitForEvent("filechooser"), page.click("#file")]);
  await page.dispatchEvent("#file", "cancel");
  expect(await named()).toBe("dropped.txt");
});

it("keeps markup in input and file names as text", async () => {
  await page.fill("#input", '"<img src=x>"');
  await drop("<img src=x>", "abc");
  await textOf("#file-status").toBe(`SHA-256 of <img src=x>:\n${ofText("SHA-256", "abc")}`);
  await textOf("#canonical").toBe('"<img src=x>"');
  expect(await page.locator("img").count()).toBe(0);
});

it("shows progress on a large file, cancels by keyboard, and takes the next file", async () => {
  const path = join(folder, "large.bin");
  writeFileSync(path, "");
  truncateSync(path, 2 ** 31);
  await page.setInputFiles("#file", path);
  await page.waitForFunction(() => document.getElementById("progress").value > 0);
  await page.press("#cancel", "Enter");
  await textOf("#file-status").toBe("Cancelled.");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("file");
  await drop("next.txt", "abc");
  await page.selectOption("#file-algorithm", "xxh128");
  await textOf("#file-status").toBe(`xxh128 of next.txt:\n${ofText("xxh128", "abc")}`);
  expect(await page.$eval("#progress", (bar) => bar.value)).toBe(1);
});

it("draws a histogram for each mapping, and counts the keys that move", async () => {
  await page.fill("#shards", "10");
  await page.selectOption("#shard-algorithm", "murmur");
  const captions = await page.locator("figcaption").allTextContents();
  const moved = Object.fromEntries(
    captions.map((c) => [c.split(":")[0], /moves (\d+)/.exec(c)[1] / 20_000]),
  );
  const [most, few] = [10 / 11, 1 / 11].map((share) => expect.closeTo(share, 1.7));
  expect(Object.entries(moved)).toEqual(
    Object.entries({ "even (the default)": most, jump: few, Rendezvous: few, modulo: most }),
  );
  expect(await page.locator(".bars > div").count()).toBe(40);
  await page.fill("#shards", "1e9");
  await textOf("#shards-error").toMatch(/64/);
  expect(await page.locator("figure").count()).toBe(0);
});

it.each([
  ["djb2", "9", true],
  ["djb2", "11", true],
  ["djb2", "10", false],
  ["djb2", "1", false],
  ["djb2", "66", false],
  ["djb2", "", false],
  ["murmur", "11", false],
])(
  "explains the modulo chart of %s on %j shards only if it is lopsided",
  async (name, shards, isLopsided) => {
    await page.selectOption("#shard-algorithm", name);
    await page.fill("#shards", shards);
    const captions = await page.locator("figcaption").allTextContents();
    const [, least, most] = /modulo: (\d+) to (\d+)/.exec(captions.join()) ?? [];
    expect([least < most / 2, await page.isVisible("#djb2-note")]).toEqual([
      isLopsided,
      isLopsided,
    ]);
  },
);

it("reaches every control by keyboard", async () => {
  await resultOf("toNumber").toMatch(/\d/);
  await page.$eval("#more", (more) => Object.assign(more, { open: true }) && null);
  const stops = [];
  for (let i = 0; i < 33; i++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id || document.activeElement.name));
  }
  // The summary and the copy buttons have neither.
  expect(stops.filter(Boolean).join(" ")).toBe(
    "manual encoding example mode input key other file-algorithm file shards shard-algorithm",
  );
  expect(stops.filter((stop) => !stop)).toHaveLength(22);
});

it("shows a SHA-256 on one line at 1280 px, with buttons that are easy to hit", async () => {
  await drop("a.txt", "abc");
  await page.click("summary");
  await textOf("#digests").toContain("SHA-256");
  await textOf("#file-status").toMatch(/^SHA-256/);
  const lines = await page.$$eval("pre, td", (elements) =>
    elements
      .filter(({ textContent }) => /^[\da-f]{64}$/.test(textContent))
      .map((element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return range.getClientRects().length;
      }),
  );
  expect(lines).toEqual(Array(7).fill(1));
  const heights = await page.$$eval(".copy", (all) => all.map((one) => one.offsetHeight));
  expect(Math.min(...heights)).toBeGreaterThanOrEqual(24);
});

it("opens the manual in a new tab, whose pages are rendered and link to each other", async () => {
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.click("#manual")]);
  expect([await manual.textContent("h1"), page.url()]).toEqual(["hashwright", url]);
  expect(await manual.locator("a[href*='examples/playground']").count()).toBe(0);
  const links = await manual.$$eval("a:not([href^=http])", (all) => all.map(({ href }) => href));
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    const [response, anchor] = [await fetch(link), link.split("#")[1]];
    expect(response.status, link).toBe(200);
    if (anchor) expect(await response.text()).toContain(`id="${anchor}"`);
  }
});

it("fits a phone", async () => {
  await drop("hello.txt", "hello world");
  await textOf("#file-status").toMatch(/^SHA-256/);
  // SCREENSHOT=docs/images/playground.png renews the picture in the docs.
  if (process.env.SCREENSHOT)
    await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.fill("#input", JSON.stringify("x".repeat(500)));
  await page.fill("#shards", "64");
  const [text, lines] = await page.$eval("#code", (code) => {
    const range = document.createRange();
    range.selectNodeContents(code);
    return [code.textContent, new Set([...range.getClientRects()].map(({ top }) => top)).size];
  });
  expect(lines, "the code does not wrap").toBe(text.split("\n").length);
  await page.selectOption("#encoding", "base64url");
  await page.click("summary");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

it("serves nothing else of the project", async () => {
  for (const path of [
    "/package.json",
    "/scripts/build.js",
    "/node_modules/json5/lib/index.js",
    "/dist/browser/..%2f..%2fscripts/build.js",
  ]) {
    expect((await fetch(new URL(path, url))).status).toBe(404);
  }
});
