// Prints what becomes of a Node stream and its other readers, in whichever runtime runs this.
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import process from "node:process";
import { Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { Hashery } from "hashwright";

const path = process.argv.at(-1);
const bytes = await buffer(createReadStream(path));
const hashery = new Hashery();

const SOURCES = {
  file: () => createReadStream(path),
  chunks: () => Readable.from([bytes.subarray(0, 2), bytes.subarray(2)]),
  gunzip: () => createGunzip().end(gzipSync(bytes)),
};

const drain = (source) => pipeline(source, new Writable({ write: (_, __, done) => done() }));
const listen = (source) =>
  once(
    source.on("data", () => {}),
    "end",
  );
const outcomeOf = (attempt) =>
  (async () => attempt())().then(
    (result) => (typeof result === "string" ? result : "done"),
    (error) => (/createDigestStream/.test(error.message) ? "refused" : error.message),
  );
const digestOf = (source) => outcomeOf(() => hashery.digest(source));
const beside = (read) => (source) => Promise.all([digestOf(source), outcomeOf(() => read(source))]);
const after = (read) => async (source) => [
  await digestOf(source),
  await outcomeOf(() => read(source)),
];

const CASES = {
  alone: digestOf,
  "behind a pipe": (source) => Promise.all([outcomeOf(() => drain(source)), digestOf(source)]),
  "beside a pipe": beside(drain),
  "beside a loop": beside(buffer),
  "beside a 'readable' listener": beside((source) => source.on("readable", () => {})),
  "beside a 'data' listener": beside(listen),
  "before a pipe": after(drain),
  "before a 'data' listener": after(listen),
  "before an earlier iterator": (source) => {
    const iterator = source[Symbol.asyncIterator]();
    return after(() => iterator.next())(source);
  },
  "with an encoding": (source) => digestOf(source.setEncoding("utf8")),
};

const outcomes = {};
for (const [kind, open] of Object.entries(SOURCES)) {
  outcomes[kind] = {};
  for (const [name, run] of Object.entries(CASES)) outcomes[kind][name] = await run(open());
}

const server = createServer(async (request, response) => response.end(await digestOf(request)));
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${server.address().port}`;
outcomes.request = await (await fetch(url, { method: "POST", body: Buffer.from(bytes) })).text();

console.log(JSON.stringify(outcomes));
process.exit();
