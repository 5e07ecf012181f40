// @ts-check
import { Hashery } from "hashwright";

const SHARDS = 8;

/**
 * The array or object with the most entries, and its path.
 * @param {unknown} root
 */
function largestCollection(root) {
  let largest = { where: "$", entries: /** @type {[string, unknown][]} */ ([]) };
  const queue = [{ where: "$", value: root }];
  for (const { where, value } of queue) {
    if (typeof value !== "object" || value === null) continue;
    const entries = Object.entries(value);
    if (entries.length > largest.entries.length) largest = { where, entries };
    for (const [key, child] of entries) queue.push({ where: `${where}.${key}`, value: child });
  }
  return largest;
}

/** @param {unknown} value */
export function showShards(value) {
  const { where, entries } = largestCollection(value);
  if (entries.length === 0) return console.log("\nThere are no entries to spread over shards.");
  const hashery = new Hashery();
  /** @type {(count: number, mapping: import("hashwright").RangeMapping) => number[]} */
  const place = (count, mapping) =>
    entries.map((entry) => hashery.toNumberSync(entry, { max: count - 1, mapping }));
  const counts = new Array(SHARDS).fill(0);
  for (const shard of place(SHARDS, "even")) counts[shard]++;
  const call = `hashery.toNumberSync(entry, { max: ${SHARDS - 1} })`;
  console.log(`\nThe ${entries.length} entries of ${where} over ${SHARDS} shards, by ${call}:`);
  for (const [shard, count] of counts.entries()) {
    console.log(`  shard ${shard} ${"█".repeat((40 * count) / Math.max(...counts))} ${count}`);
  }
  console.log("\nEntries that move when a shard is added:");
  for (const mapping of /** @type {const} */ (["even", "jump"])) {
    const after = place(SHARDS + 1, mapping);
    const moved = place(SHARDS, mapping).filter((shard, i) => shard !== after[i]).length;
    console.log(`  mapping '${mapping}': ${moved} (${Math.round((100 * moved) / after.length)}%)`);
  }
}
