// @ts-check
import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { Readable } from "node:stream";
import { parseArgs } from "node:util";
import { Hashery } from "hashwright";
import { allProviders } from "hashwright/algorithms";
import { fingerprint } from "hashwright/canonical";
import { showShards } from "./demo/shards.js";
import { readText } from "./demo/text.js";
import { roundingWarning } from "./playground/rounding.js";

const MAX_JSON = 100_000_000;

const HELP = `Usage: npm run demo [-- [--all] [file]]

Prints the SHA-256 of a file's bytes. If it holds JSON, also the hash and the fingerprint of its
value, and how its entries spread over shards. JSON is read as UTF-8, or as UTF-16 with a byte
order mark, up to ${MAX_JSON / 1e6} MB. The default file is package-lock.json.

  --all   Print the digests of every algorithm.`;

const hashery = new Hashery({ providers: allProviders() });

/**
 * Prints what a call gives: one digest, or a row for each algorithm.
 * @type {(call: string, meaning: string, algorithms: string[], digests: string[]) => void}
 */
const show = (call, meaning, algorithms, digests) => {
  const isTable = algorithms.length > 1;
  console.log(`\n${isTable ? call.replace(")", ", { algorithm })") : call} hashes ${meaning}:`);
  for (const [i, name] of algorithms.entries())
    console.log(`  ${isTable ? name.padEnd(10) : ""}${digests[i]}`);
};

/**
 * Reads the file once, through a digest stream for each algorithm. Returns its bytes if it is short.
 * @param {string | URL} path
 * @param {string} name
 * @param {string[]} names
 */
async function showBytes(path, name, names) {
  // These two hash text, and refuse other bytes.
  const algorithms = names.filter((one) => one !== "cyrb53" && one !== "hashcode");
  const pairs = algorithms.map((algorithm) => hashery.createDigestStream({ algorithm }));
  const file = /** @type {ReadableStream<Uint8Array>} */ (Readable.toWeb(createReadStream(path)));
  const kept = /** @type {Uint8Array[]} */ ([]);
  let size = 0;
  const keeper = new WritableStream({
    write(chunk) {
      size += chunk.length;
      if (size <= MAX_JSON) kept.push(chunk);
    },
  });
  await pairs.reduce((stream, pair) => stream.pipeThrough(pair), file).pipeTo(keeper);
  console.log(`${name}, ${size} bytes`);
  const digests = await Promise.all(pairs.map(({ digest }) => digest));
  show("hashery.digest(stream)", "its bytes, as sha256sum does", algorithms, digests);
  return size <= MAX_JSON ? Buffer.concat(kept) : undefined;
}

/**
 * @param {Buffer | undefined} bytes
 * @param {string[]} algorithms
 */
async function showJson(bytes, algorithms) {
  if (!bytes) throw new Error(`it is over ${MAX_JSON / 1e6} MB.`);
  const text = readText(bytes);
  const value = JSON.parse(text);
  const hashes = algorithms.map((algorithm) => hashery.toHash(value, { algorithm }));
  show(
    "hashery.toHash(value)",
    "its JSON, whatever the layout",
    algorithms,
    await Promise.all(hashes),
  );
  const meaning = "its structure, whatever the order of keys";
  show("fingerprint(value)", meaning, ["SHA-256"], [fingerprint(value)]);
  const warning = roundingWarning(text);
  if (warning) console.log(`  Warning: ${warning}`);
  showShards(value);
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { all: { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(HELP);
  const [given, ...others] = positionals;
  if (others.length > 0) throw new Error("Give one file.");
  // npm runs scripts in the project's folder, and keeps the caller's in INIT_CWD.
  const path = given
    ? resolve(process.env.INIT_CWD ?? ".", given)
    : new URL("../package-lock.json", import.meta.url);
  const algorithms = values.all ? hashery.names : ["SHA-256"];
  const bytes = await showBytes(path, given ?? "package-lock.json", algorithms);
  await showJson(bytes, algorithms).catch((error) =>
    console.log(`\nNot hashed as JSON: ${error.message}`),
  );
}

await main().catch((error) => {
  console.error(`${error.message}\nTry: npm run demo -- --help`);
  process.exitCode = 1;
});
