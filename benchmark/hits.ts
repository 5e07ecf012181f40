// Checks that a row gets the hits of a cache that its name promises.
import type { Setup } from "./case.js";

/** Counts the hits in one pass of a contender, and throws if they are not as declared. */
export async function checkHits(
  { caches, inputs }: Setup,
  name: string,
  pass: () => unknown,
): Promise<void> {
  if (!caches?.[name]) return;
  const { cache, hits: declared } = caches[name];
  const { get } = cache;
  let hits = 0;
  cache.get = (key) => {
    const found = get.call(cache, key);
    if (found !== undefined) hits++;
    return found;
  };
  await pass();
  cache.get = get;
  if (hits === (declared === "all" ? inputs.length : 0)) return;
  throw new Error(`${name} had ${hits} hits in ${inputs.length} calls, and not ${declared}`);
}
