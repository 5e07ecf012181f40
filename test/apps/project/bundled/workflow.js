// As a Temporal workflow: it runs with the language's own globals and no others.
import { Hashery } from "hashwright";
import { sha256, xxh3 } from "hashwright/algorithms";
import { fingerprint } from "hashwright/canonical";
import { Rendezvous } from "hashwright/placement";
import { digestLong } from "./long.js";

globalThis.results = [
  sha256("é"),
  xxh3("x".repeat(300_000)),
  fingerprint({ b: new Date(0), a: new Set([1]) }),
  new Hashery().toHashSync({ a: 1 }),
  new Hashery().createHasherSync({ algorithm: "crc32" }).update("abc").digest(),
  new Rendezvous(["a", "b"]).pick("key"),
];
globalThis.long = digestLong();
