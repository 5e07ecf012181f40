import express from "express";
import { createFingerprint, fingerprint } from "hashwright/canonical";
import memoize from "lodash/memoize.js";
import { compileModule } from "svelte/compiler";
import { describe, expect, it } from "vitest";
import { LIBRARY_PAGES, recipeOf, runExample, testExamples, textOf } from "../support/examples.js";
import { scratchFolder } from "../support/run.js";
import { serve } from "../support/server.js";

const folder = scratchFolder();

describe.each(LIBRARY_PAGES)("%s", (page) => testExamples(page, "test/libraries"));

it.each([
  ["server", []],
  ["client", ["--conditions=browser"]],
])("the recipe for Svelte holds on the %s", async (generate, flags) => {
  const recipe = `${recipeOf("docs/libraries.md", "$state(")}
import { canonical } from "hashwright/canonical";
const [cart, options] = [new Cart(), { strict: true, types, replacer }];
cart.items.push("tea");
canonical(cart, options); // => 'Named("Cart",{"items":["tea"]})'
canonical([new SvelteMap([[1, 2]]), new SvelteDate(5)], options); // => "[Map{1:2},Date(5)]"
canonical([new SvelteSet([1]), new SvelteURL("a:b")], options); // => '[Set[1],URL("a:b")]'`;
  const compile = (code) => compileModule(code, { generate }).js.code;
  expect(await runExample(recipe, "test/libraries", compile, flags)).toBe(3);
});

/** Runs a recipe and then `more`, in a process of its own, as servers patch globals. */
async function expectToHold(page, text, more) {
  const code = `${recipeOf(page, text)}\n${more}`;
  expect(await runExample(code, "test/libraries")).toBe(code.match(/\/\/ =>/g).length);
}

/** Serves `listener`, which answers with a key and the body that it got. */
const CLIENT = `
import { once } from "node:events";
import { createServer } from "node:http";
const server = createServer(listener).listen(0, "127.0.0.1").unref();
await once(server, "listening");
const origin = "http://127.0.0.1:" + server.address().port;
const send = async (body, headers) => (await fetch(origin, { method: body ? "POST" : "GET", body, headers })).json();
const isSame = async (a, b, headers) => (await send(a, headers)).key === (await send(b, headers)).key;
function form(text, bytes) {
  const made = new FormData();
  made.append("title", text);
  made.append("photo", new File([bytes], "a.png", { type: "image/png" }));
  return made;
}
await isSame(undefined, undefined); // => true
await isSame("a", "a"); // => true
await isSame("a", "b"); // => false
await isSame('{"a":1}', '{"a":2}', { "content-type": "application/json" }); // => false
await isSame(form("a", "x"), form("a", "x")); // => true
await isSame(form("a", "x"), form("b", "x")); // => false
await isSame(form("a", "x"), form("a", "y")); // => false
await isSame('{"a":1,"b":1}', '{"b":1,"a":1}', { "content-type": "application/json" }); // => false
const sorted = (names) => names.reduce((made, name) => (made.append(name, "1"), made), new FormData());
await isSame(sorted(["sort[a]", "sort[b]"]), sorted(["sort[b]", "sort[a]"])); // => false
const keyAs = async (version) => (await send("a", { "content-type": "text/plain; version=" + version })).key;
(await keyAs(1)) === (await keyAs(2)); // => false
(await send("hello")).body; // => "hello"
`;

const HANDLER = `
async function handle(incoming) {
  const { key, request } = await withKey(incoming);
  return Response.json({ key, body: await request.text() });
}`;

it.each([
  [
    "Hono",
    `import { getRequestListener } from "@hono/node-server";
    import { Hono } from "hono";
    const listener = getRequestListener(new Hono().all("/", (c) => handle(c.req.raw)).fetch);`,
  ],
  [
    "@whatwg-node/server",
    `import { createServerAdapter } from "@whatwg-node/server";
    const listener = createServerAdapter(handle);`,
  ],
])("the recipe for a Request holds in %s", (_, server) =>
  expectToHold("docs/libraries.md", "withKey", [HANDLER, server, CLIENT].join("\n")),
);

it("Express 5 leaves the body undefined if no parser has read it", async () => {
  const url = await serve(
    express()
      .use(express.json())
      .use((req, res) => res.json(typeof req.body)),
  );
  expect(await (await fetch(url, { method: "POST", body: "a,b" })).json()).toBe("undefined");
});

it("the storage for multer saves and hashes a file, and removes one that is too long", () =>
  expectToHold(
    "docs/streams.md",
    "_handleFile",
    `import { hash, randomBytes } from "node:crypto";
    import { once } from "node:events";
    import { mkdirSync, readdirSync, readFileSync } from "node:fs";
    import express from "express";
    import multer from "multer";
    process.chdir(${JSON.stringify(folder)});
    mkdirSync("uploads");
    const server = express()
      .post("/", multer({ storage, limits: { fileSize: 4e6 } }).single("a"), (req, res) => res.json(req.file))
      .use((error, req, res, next) => res.json(error.code))
      .listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    const url = "http://127.0.0.1:" + server.address().port;
    async function post(bytes) {
      const body = new FormData();
      body.append("a", new File([bytes], "a"));
      return (await fetch(url, { method: "POST", body })).json();
    }
    const bytes = randomBytes(3e6);
    const [expected, file] = [hash("sha256", bytes), await post(bytes)];
[file.digest, hash("sha256", readFileSync(file.path)), file.size]; // => [expected, expected, 3e6]
[await post(randomBytes(5e6)), readdirSync("uploads").length]; // => ["LIMIT_FILE_SIZE", 1]`,
  ));

it("the AWS SDK sends the parts of the upload recipe", () =>
  expectToHold(
    "docs/recipes.md",
    "PartNumber",
    `import { hash } from "node:crypto";
    import { once } from "node:events";
    import { createServer } from "node:http";
    import { buffer } from "node:stream/consumers";
    import { S3Client, UploadPartCommand } from "@aws-sdk/client-s3";
    const intact = [];
    const server = createServer(async (request, response) => {
      intact.push(hash("sha256", await buffer(request), "base64") === request.headers["x-amz-checksum-sha256"]);
      response.end();
    }).listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    const client = new S3Client({
      endpoint: "http://127.0.0.1:" + server.address().port,
      forcePathStyle: true,
      region: "test",
      defaultsMode: "standard",
      credentials: { accessKeyId: "test", secretAccessKey: "test" },
    });
    const file = new Blob(["A", "B", "C"].map((letter) => letter.repeat(partSize)));
    for await (const part of partsOf(file)) await client.send(new UploadPartCommand({ Bucket: "b", Key: "k", UploadId: "u", ...part }));
    client.destroy();
intact; // => [true, true, true]`,
  ));

it("the cache recipe gives two queries one key only if the driver would send the same BSON", () =>
  expectToHold(
    "docs/recipes.md",
    "createCache",
    `import { fingerprint } from "hashwright/canonical";
    import mongoose from "mongoose";
    const { BSON, MongoClient } = mongoose.mongo;
    // It never connects.
    const { bsonOptions } = new MongoClient("mongodb://127.0.0.1");
    const Row = mongoose.model("Row", new mongoose.Schema({ org: String, name: String }));
    function bsonOf([filter, sort]) {
      const query = Row.find(filter).sort(sort);
      return Buffer.from(BSON.serialize({ filter: query.cast(), sort: query.getOptions().sort ?? {} }, bsonOptions)).toString("hex");
    }
    const filters = [{}, {}, { org: undefined }, { org: "a" }, { org: "a", name: undefined }, { $or: [{}] }, { $or: [{ org: undefined }] }];
    const sorts = [{ org: 1, name: 1 }, { name: 1, org: 1 }];
    const queries = [...filters.map((filter) => [filter]), ...sorts.map((sort) => [{}, sort])];
    const byMaps = sorts.map((sort) => keyOf([{}, new Map(Object.entries(sort))]));
byMaps[0] === byMaps[1]; // => false
    const groupsBy = (keyOf) => queries.map((a) => queries.findIndex((b) => keyOf(a) === keyOf(b)));
groupsBy(keyOf); // => groupsBy(bsonOf)
BSON.deserialize(Buffer.from(bsonOf([{ org: undefined }]), "hex")).filter; // => { org: null }
fingerprint({ org: undefined }, { strict: true }); // => fingerprint({}, { strict: true })`,
  ));

it("Source does not take Angular's signals, whose toString hides their source", () =>
  expectToHold(
    "docs/migrating.md",
    "keepUndefined: true, types",
    `import { signal } from "@angular/core";
Source.is(signal(1)); // => false`,
  ));

it("Source tells apart the models of Sequelize, which have one source", () =>
  expectToHold(
    "docs/migrating.md",
    "keepUndefined: true, types",
    `import { Sequelize } from "sequelize";
    const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });
    const [User, Team] = ["User", "Team"].map((name) => sequelize.define(name, {}));
String(User); // => String(Team)
hash({ include: User }) === hash({ include: Team }); // => false`,
  ));

it("oldNumberOf gives the async numbers of hashery 3, which 'modulo' does not", () =>
  expectToHold(
    "docs/migrating.md",
    "oldNumberOf",
    `import { Hashery as Old } from "hashery-3";
    const cases = Array.from({ length: 5000 }, (_, id) => [{ id }, (id % 7) - 3, 10 + (id % 999)]);
    const numbersBy = (one) => Promise.all(cases.map(([value, min, max]) => one.toNumber(value, { min, max })));
    const stored = await numbersBy(new Old());
await Promise.all(cases.map((args) => oldNumberOf(...args))); // => stored
String(await numbersBy(new Hashery({ mapping: "modulo" }))) === String(stored); // => false`,
  ));

it("no two entries for libraries have one name, so that all can be spread together", () => {
  const records = textOf("docs/libraries.md").match(/^const types = \{$.*?^\};$/gms);
  const names = records.flatMap((code) => code.match(/(?<=^ {2})\w+(?=: \{)/gm));
  expect(names.length).toBeGreaterThan(15);
  expect(names).toEqual([...new Set(names)]);
});

it("the manual's key function for lodash's memoize counts every argument", () => {
  const [, code] = /make that function `(.+)`/.exec(textOf("docs/recipes.md"));
  const keyOf = new Function("keyOf", `return ${code}`)(createFingerprint());
  const urlOf = memoize((path, { page }) => `${path}?page=${page}`, keyOf);
  expect([1, 2, 1].map((page) => urlOf("/a", { page })).join()).toBe(
    "/a?page=1,/a?page=2,/a?page=1",
  );
  expect(urlOf.cache.size).toBe(2);
});

it("refuses a key function that lodash's memoize gives more than it hashes", () => {
  for (const keyOf of [createFingerprint(), fingerprint]) {
    const attempt = () => memoize(String, keyOf)("/users", { page: 2 });
    expect(attempt).toThrow(/\(\.\.\.args\) => \w+\(args\)/);
  }
});
