// Uploads through real servers and their middleware.
import { setTimeout as sleep } from "node:timers/promises";
import express from "express";
import { Hashery } from "hashwright";
import multer from "multer";
import { describe, expect, it } from "vitest";
import { noise } from "../support/data.js";
import { oracles } from "../support/oracles.js";
import { serve } from "../support/server.js";

const sha256 = oracles["SHA-256"];
const hashery = new Hashery();

describe.each([5, 3_000_000])("an upload of %i bytes to Express", (length) => {
  const bytes = noise(length);

  it("is hashed ahead of multer, which gets the whole file", async () => {
    const form = new FormData();
    form.append("file", new File([bytes], "a"));
    const encoded = new Response(form);
    const body = new Uint8Array(await encoded.arrayBuffer());
    const start = (request, response, next) => {
      response.locals.digest = hashery.digest(request);
      next();
    };
    const app = express().post("/", start, multer().single("file"), async (request, response) => {
      response.json([await response.locals.digest, sha256(request.file.buffer)]);
    });
    const reply = await fetch(await serve(app), { method: "POST", headers: encoded.headers, body });
    expect(await reply.json()).toEqual([sha256(body), sha256(bytes)]);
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
