// The manual's recipes for streams, on each Node, as its `fetch` and `pipeline` differ by version.
import { hash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { noise } from "../support/data.js";
import { recipeOf } from "../support/examples.js";
import { oracles } from "../support/oracles.js";
import { run, scratchFolder } from "../support/run.js";
import { serve } from "../support/server.js";
import { findNode, MAJORS } from "./nodes.js";

const folder = scratchFolder();
const BODIES = { empty: Buffer.alloc(0), short: Buffer.from("abc"), long: noise(1_000_000) };
const FILES = { ...BODIES, huge: Buffer.alloc(60_000_000) };
for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);

const DIGESTS_OF = recipeOf("docs/recipes.md", "digestsOf");
const SAVE = recipeOf("docs/streams.md", "function save");
const CHAIN = `import { createWriteStream } from "node:fs";
  import { Readable } from "node:stream";
  import { pipeline } from "node:stream/promises";
  import { Hashery } from "hashwright";
  import { CRC32C, MD5 } from "hashwright/algorithms";
  const hashery = new Hashery();
  async function saveWithChecksums(upload, path) {
    if (Readable.isDisturbed(upload)) throw new Error("The stream was already read");
    const crc32c = hashery.createDigestStream({ algorithm: new CRC32C(), encoding: "base64" });
    const md5 = hashery.createDigestStream({ algorithm: new MD5(), encoding: "base64" });
    await pipeline(upload, crc32c, md5, createWriteStream(path));
    return { crc32c: await crc32c.digest, md5: await md5.digest };
  }`;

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
    const flags = ["--expose-gc", "--input-type=module"];
    return JSON.parse(await run(await findNode(major), [...flags, "--eval", code]));
  }

  describe.each(Object.entries(BODIES))("a body that is %s", (name, bytes) => {
    it("gets its digests from digestsOf", async () => {
      const body = `return post("${name}", (request) => digestsOf(request, ["md5", "crc32c"]));`;
      expect(await resultOf(DIGESTS_OF, body)).toEqual(digestsBy(["md5", "crc32c"], bytes));
    });

    it("is saved through a chain of pairs", async () => {
      const body = `return post("${name}", (upload) => saveWithChecksums(upload, pathOf("saved")));`;
      const toBase64 = (hex) => Buffer.from(hex, "hex").toString("base64");
      const [crc32c, md5] = digestsBy(["crc32c", "md5"], bytes).map(toBase64);
      expect(await resultOf(CHAIN, body)).toEqual({ crc32c, md5 });
      expect(saved()).toBe(hash("sha256", bytes));
    });
  });

  it("digestsOf, save and the chain refuse a stream that was already read", async () => {
    for (const [recipe, call] of [
      [DIGESTS_OF, 'digestsOf(stream, ["md5"])'],
      [SAVE, 'save(stream, pathOf("saved"))'],
      [CHAIN, 'saveWithChecksums(stream, pathOf("saved"))'],
    ]) {
      const body = `return Promise.all(kindsOf("short").map((fresh) => used(fresh).then((stream) => ${call}).catch(String)));`;
      expect(await resultOf(recipe, body)).toEqual([ALREADY_READ, ALREADY_READ]);
    }
  });

  it("a signal ends a pair that fetch has left after an early answer", async () => {
    const url = await serve((_, response) => response.writeHead(403).end());
    const body = `const [stop, stalled] = [new AbortController(), new PassThrough()];
      stalled.write("a");
      const hashing = new Hashery().createDigestStream({ signal: stop.signal });
      const body = Readable.toWeb(stalled).pipeThrough(hashing);
      const { status } = await fetch("${url}", { method: "PUT", body, duplex: "half" });
      stop.abort("enough");
      return [status, await hashing.digest.catch(String)];`;
    expect(await resultOf(SAVE, body)).toEqual([403, "enough"]);
  });

  it("fetch holds little of a streamed body if redirects are an error", async () => {
    const url = await serve((request, response) =>
      request.resume().on("end", () => response.end()),
    );
    const body = `let held;
      async function* chunks() {
        yield* open("huge");
        gc();
        held = process.memoryUsage().arrayBuffers;
      }
      const body = ReadableStream.from(chunks()).pipeThrough(new Hashery().createDigestStream());
      await fetch("${url}", { method: "PUT", body, duplex: "half", redirect: "error" });
      return held;`;
    expect(await resultOf(SAVE, body)).toBeLessThan(FILES.huge.length / 2);
  });

  it("Readable.toWeb after a digest is empty, which a Response takes on Node 26", async () => {
    const body = `const late = async () => Readable.toWeb(await used(open("short")));
      const { done } = await (await late()).getReader().read();
      return [done, await late().then((stream) => new Response(stream).text()).catch((error) => error.name)];`;
    expect(await resultOf(SAVE, body)).toEqual([true, major === 26 ? "" : "TypeError"]);
  });
});
