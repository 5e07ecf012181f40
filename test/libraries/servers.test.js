// Uploads through real servers and their middleware.
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import express from "express";
import { Hashery } from "hashwright";
import { SHA2 } from "hashwright/algorithms";
import multer from "multer";
import undici from "undici";
import { describe, expect, it, vi } from "vitest";
import { noise } from "../support/data.js";
import { recipeOf } from "../support/examples.js";
import { oracles } from "../support/oracles.js";
import { withPrinted } from "../support/printed.js";
import { serve } from "../support/server.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();

describe.each([5, 3_000_000])("an upload of %i bytes to Express", (length) => {
  const bytes = noise(length);

  async function postToMulter(start) {
    const form = new FormData();
    form.append("file", new File([bytes], "a"));
    const encoded = new Response(form);
    const body = new Uint8Array(await encoded.arrayBuffer());
    const first = (request, response, next) => {
      response.locals.digest = start(request);
      next();
    };
    const app = express()
      .post("/", first, multer().single("file"), async (request, response) => {
        response.json([await response.locals.digest, sha256(request.file.buffer)]);
      })
      .use((error, _request, response, _next) => response.json(String(error)));
    const reply = await fetch(await serve(app), { method: "POST", headers: encoded.headers, body });
    return [await reply.json(), sha256(body)];
  }

  it("is refused to multer once a digest has it", async () => {
    const [answer] = await postToMulter((request) => hashery.digest(request).catch(() => {}));
    expect(answer).toMatch(/^TypeError: .*createDigestStream/);
  });

  it("is hashed beside multer by the manual's listener, and multer gets the whole file", async () => {
    const recipe = recipeOf("docs/streams.md", "function watch").replace(/^import .*$/gm, "");
    const watch = new Function("Hashery", "SHA2", "finished", `${recipe}; return watch`)(
      Hashery,
      SHA2,
      finished,
    );
    const [answer, expected] = await postToMulter(watch);
    expect(answer).toEqual([expected, sha256(bytes)]);
  });

  it("gets the digest of its body, or none, when it is answered first", async () => {
    let digest;
    const app = express()
      .use((_, __, next) => sleep(10).then(next))
      .post("/", (request, response) => {
        digest = hashery.digest(request).catch(String);
        response.sendStatus(202);
      });
    await (await fetch(await serve(app), { method: "POST", body: bytes })).text();
    // A client may stop sending a long body once it has the answer.
    expect([sha256(bytes), ...(length > 5 ? ["Error: aborted"] : [])]).toContain(await digest);
  });
});

describe.each(["json", "raw"])("express.%s", (parser) => {
  const json = Buffer.from('{"a":1}');
  async function post(handlers, body, headers) {
    const answer = (request, response) => response.json([request.digest, typeof request.body]);
    const url = await serve(express().post("/", ...handlers, answer));
    const all = { "content-type": "application/json", ...headers };
    return (await fetch(url, { method: "POST", body, headers: all })).json();
  }

  it("skips a request whose digest was awaited, with no warning, as the manual says", async () => {
    const { Hashery, printed } = await withPrinted();
    const checksum = async (request, _, next) => {
      request.digest = await new Hashery().digest(request);
      next();
    };
    const parse = express[parser]({ type: "*/*" });
    expect(await post([checksum, parse], json)).toEqual([sha256(json), "undefined"]);
    expect(printed).toEqual([]);
  });

  it.each([
    ["identity", json],
    ["gzip", gzipSync(json)],
  ])("gives verify the decompressed bytes of a body in %s", async (coding, body) => {
    const verify = (request, _, bytes) => Object.assign(request, { digest: sha256(bytes) });
    const parse = express[parser]({ type: "*/*", verify });
    const headers = { "content-encoding": coding };
    expect(await post([parse], body, headers)).toEqual([sha256(json), "object"]);
  });
});

it("prints nothing when undici's body is dumped after an aborted digest", async () => {
  const { Hashery, printed } = await withPrinted();
  const { body } = await undici.request(await serve((_, response) => response.write("first")));
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort("enough") };
  await expect(new Hashery().digest(body, options)).rejects.toBe("enough");
  await body.dump();
  expect(printed).toEqual([]);
});

describe("undici.request, when it connects after a digest has taken data", () => {
  /** What the server stored of `body`, and the digest. The connection waits for `ready`. */
  async function upload(body, ready) {
    const url = await serve(async (request, response) =>
      response.end(await buffer(request).catch(String)),
    );
    const digest = hashery.digest(body).catch(String);
    const connector = undici.buildConnector({});
    const connect = (...args) => ready(digest).then(() => connector(...args));
    const dispatcher = new undici.Client(url, { connect });
    const stored = undici
      .request(url, { method: "PUT", body, dispatcher })
      .then((reply) => reply.body.text(), String);
    return Promise.all([stored, digest]).finally(() => dispatcher.destroy());
  }

  it("fails, and so does the digest", async () => {
    const body = new PassThrough();
    body.write("first ");
    expect(await upload(body, () => vi.waitUntil(() => body.readableDidRead))).toEqual(
      Array(2).fill(expect.stringMatching(/^TypeError: .*createDigestStream/)),
    );
  });

  it("fails if the stream has ended by then, and the digest stands", async () => {
    expect(await upload(new PassThrough().end("all"), (digest) => digest)).toEqual([
      expect.stringMatching(/^TypeError: .*createDigestStream/),
      sha256(Buffer.from("all")),
    ]);
  });
});

it("rejects if undici's text() reads the body beside it", async () => {
  const { body } = await undici.request(await serve((_, response) => response.end(noise(400_000))));
  const [digest] = await Promise.allSettled([hashery.digest(body), body.text()]);
  expect(String(digest.reason)).toMatch(/^TypeError: .*createDigestStream/);
});
