// The manual's recipes for streams, on each Node, as its `fetch` and `pipeline` differ by version.
import { hash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { noise } from "../support/data.js";
import { recipeOf, textOf } from "../support/examples.js";
import { oracles } from "../support/oracles.js";
import { run, scratchFolder } from "../support/run.js";
import { serve } from "../support/server.js";
import { findNode, MAJORS } from "./nodes.js";

const folder = scratchFolder();
const BODIES = { empty: Buffer.alloc(0), short: Buffer.from("abc"), long: noise(1_000_000) };
const FILES = { ...BODIES, huge: Buffer.alloc(60_000_000) };
for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);

const DIGESTS_OF = `${recipeOf("docs/recipes.md", "digestsOf")}
  import { createWriteStream } from "node:fs";
  import { Readable } from "node:stream";
  import { pipeline } from "node:stream/promises";`;
const SAVE_AND_SEND = recipeOf("docs/streams.md", "function send");

const HELPERS = `
  import { once } from "node:events";
  import { createReadStream } from "node:fs";
  import { createServer } from "node:http";
  import { PassThrough } from "node:stream";
  const pathOf = (name) => ${JSON.stringify(folder)} + "/" + name;
  const open = (name) => createReadStream(pathOf(name));
  const kindsOf = (name) => [open(name), ReadableStream.from(open(name))];
  const used = (stream) => new Hashery().digest(stream).then(() => stream);
  /** Posts a file to a server, and gives what the handler makes of the request. */
  async function post(name, handle) {
    const server = createServer(async (request, response) => {
      response.setHeader("connection", "close").end(JSON.stringify(await handle(request).catch(String)));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const body = Buffer.concat(await open(name).toArray());
    return (await fetch("http://127.0.0.1:" + server.address().port, { method: "POST", body })).json();
  }`;

const digestsBy = (names, bytes) => names.map((name) => oracles[name](bytes));
const saved = () => hash("sha256", readFileSync(join(folder, "saved")));
const ALREADY_READ = expect.stringContaining("The stream was already read");

describe.each(MAJORS)("on Node %i", (major) => {
  /** What `body`, that of an async function, returns. It fails if that takes 30 seconds. */
  async function resultOf(recipe, body) {
    const code = `${recipe}${HELPERS}
      setTimeout(() => { throw new Error("It never settled"); }, 30_000);
      console.log(JSON.stringify(await (async () => { ${body} })()));
      // An unhandled rejection has time to fail the run.
      setTimeout(process.exit, 50);`;
    return JSON.parse(await run(await findNode(major), ["--input-type=module", "--eval", code]));
  }

  describe.each(Object.entries(BODIES))("a body that is %s", (name, bytes) => {
    it.each([
      ["before", "[digestsOf(request, names), pipeline(request, file)]"],
      ["after", "[pipeline(request, file), digestsOf(request, names)].reverse()"],
    ])("gets its digests from digestsOf, called %s pipeline", async (_, both) => {
      const body = `return post("${name}", async (request) => {
        const [names, file] = [["md5", "crc32c"], createWriteStream(pathOf("saved"))];
        return (await Promise.all(${both}))[0];
      });`;
      expect(await resultOf(DIGESTS_OF, body)).toEqual(digestsBy(["md5", "crc32c"], bytes));
      expect(saved()).toBe(hash("sha256", bytes));
    });

    it("is saved through a chain of pairs", async () => {
      const [, saving, pairs] = /`(pipeline\(.+?)`.+?`pairs` is `(.+?)`/s.exec(
        textOf("docs/recipes.md"),
      );
      const body = `return post("${name}", async (upload) => {
        const [pairs, file] = [${pairs}, createWriteStream(pathOf("saved"))];
        await ${saving};
        return Promise.all(pairs.map((pair) => pair.digest));
      });`;
      const toBase64 = (hex) => Buffer.from(hex, "hex").toString("base64");
      expect(await resultOf(DIGESTS_OF, body)).toEqual(
        digestsBy(["crc32c", "md5"], bytes).map(toBase64),
      );
      expect(saved()).toBe(hash("sha256", bytes));
    });

    it("is sent whole, and never taken for one that was answered early", async () => {
      const received = [];
      const url = await serve(async (request, response) => {
        received.push(hash("sha256", await buffer(request)));
        response.end();
      });
      const body = `const digests = [];
        for (let i = 0; i < 25; i++) for (const stream of kindsOf("${name}")) digests.push(await send(stream, "${url}"));
        return digests;`;
      const expected = Array(50).fill(hash("sha256", bytes));
      expect([await resultOf(SAVE_AND_SEND, body), received]).toEqual([expected, expected]);
    });
  });

  it("digestsOf, save and send refuse a stream that was already read", async () => {
    const url = await serve((_, response) => response.end());
    for (const [recipe, call] of [
      [DIGESTS_OF, 'digestsOf(stream, ["md5"])'],
      [SAVE_AND_SEND, 'save(stream, pathOf("saved"))'],
      [SAVE_AND_SEND, `send(stream, "${url}")`],
    ]) {
      const body = `return Promise.all(kindsOf("short").map((fresh) => used(fresh).then((stream) => ${call}).catch(String)));`;
      expect(await resultOf(recipe, body)).toEqual([ALREADY_READ, ALREADY_READ]);
    }
  });

  it.each([
    [403, "Error: The upload got status 403"],
    [200, "Error: The server answered before the upload ended"],
  ])("send rejects after an early %i, and releases its source", async (status, error) => {
    const url = await serve((_, response) => response.writeHead(status).end());
    const body = `const [file, stalled, wrapped] = [open("huge"), new PassThrough(), open("huge")];
      stalled.write("a");
      const closed = [file, stalled, wrapped].map((stream) => new Promise((done) => stream.on("close", done)));
      const sources = [file, stalled, ReadableStream.from(wrapped)];
      const errors = await Promise.all(sources.map((stream) => send(stream, "${url}").catch(String)));
      await Promise.all(closed);
      return errors;`;
    expect(await resultOf(SAVE_AND_SEND, body)).toEqual([error, error, error]);
  });

  it("send leaves a request that it passes on to be answered", async () => {
    const url = await serve((_, response) => response.writeHead(403).end());
    const body = `const server = createServer((request, response) => send(request, "${url}").catch((error) => response.end(error.message)));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const stalled = new PassThrough();
      stalled.write("a");
      return (await fetch("http://127.0.0.1:" + server.address().port, { method: "PUT", body: stalled, duplex: "half" })).text();`;
    expect(await resultOf(SAVE_AND_SEND, body)).toBe("The upload got status 403");
  });

  it("send rejects with the cause if its source fails or is no stream", async () => {
    const url = await serve((request, response) =>
      request.resume().on("end", () => response.end()),
    );
    const body = `return Promise.all([open("absent"), 5].map((stream) => send(stream, "${url}").catch((error) => error.cause.code)));`;
    expect(await resultOf(SAVE_AND_SEND, body)).toEqual(["ENOENT", "ERR_INVALID_ARG_TYPE"]);
  });

  it("Readable.toWeb after a digest is empty, which a Response takes on Node 26", async () => {
    const body = `const late = async () => Readable.toWeb(await used(open("short")));
      const { done } = await (await late()).getReader().read();
      return [done, await late().then((stream) => new Response(stream).text()).catch((error) => error.name)];`;
    expect(await resultOf(SAVE_AND_SEND, body)).toEqual([true, major === 26 ? "" : "TypeError"]);
  });
});
