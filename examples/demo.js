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

const HELP = `Usage: npm run demo [-- file]

Prints the digests of a file's bytes. If it holds JSON, also its fingerprint, the hashes of its
value and how its entries spread over shards. JSON is read as UTF-8, or as UTF-16 with a byte
order mark, up to ${MAX_JSON / 1e6} MB. The default file is package-lock.json.`;

const hashery = new Hashery({ providers: allProviders() });

/** @type {(algorithm: string, digest: string) => void} */
const showRow = (algorithm, digest) => console.log(`  ${algorithm.padEnd(10)}${digest}`);

/**
 * Reads the file once, through a digest stream for each algorithm. Returns its bytes if it is short.
 * @param {string | URL} path
 * @param {string} name
 */
async function showBytes(path, name) {
  // These two hash text, and refuse other bytes.
  const algorithms = hashery.names.filter((one) => one !== "cyrb53" && one !== "hashcode");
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
  console.log(`${name}, ${size} bytes\n\ndigest of its bytes, as sha256sum and the like print:`);
  for (const [i, algorithm] of algorithms.entries()) showRow(algorithm, await pairs[i].digest);
  return size <= MAX_JSON ? Buffer.concat(kept) : undefined;
}

/** @param {Buffer | undefined} bytes */
async function showJson(bytes) {
  if (!bytes) throw new Error(`it is over ${MAX_JSON / 1e6} MB.`);
  const text = readText(bytes);
  const value = JSON.parse(text);
  console.log(
    `\nfingerprint of its value, which ignores layout and the order of keys:\n  ${fingerprint(value)}`,
  );
  const warning = roundingWarning(text);
  if (warning) console.log(`  Warning: ${warning}`);
  console.log("\ntoHash of its value:");
  for (const algorithm of hashery.names)
    showRow(algorithm, await hashery.toHash(value, { algorithm }));
  showShards(value);
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(HELP);
  const [given, ...others] = positionals;
  if (others.length > 0) throw new Error("Give one file.");
  // npm runs scripts in the project's folder, and keeps the caller's in INIT_CWD.
  const path = given
    ? resolve(process.env.INIT_CWD ?? ".", given)
    : new URL("../package-lock.json", import.meta.url);
  const bytes = await showBytes(path, given ?? "package-lock.json");
  await showJson(bytes).catch((error) => console.log(`\nNot hashed as JSON: ${error.message}`));
}

await main().catch((error) => {
  console.error(`${error.message}\nTry: npm run demo -- --help`);
  process.exitCode = 1;
});
