// Checks that a row gets the hits of a cache that its name promises.
import type { Setup } from "./case.js";

/** Counts the hits in a few more passes of one contender, and throws if they are not as declared. */
export async function checkHits(
  { caches, inputs }: Setup,
  name: string,
  pass: () => Promise<void>,
): Promise<void> {
  if (!caches?.[name]) return;
  const { cache, hits: declared } = caches[name];
  const get = cache.get.bind(cache);
  let hits = 0;
  cache.get = (key) => {
    const found = get(key);
    if (found !== undefined) hits++;
    return found;
  };
  // More than one, as the hits of a first-in, first-out cache can alternate from pass to pass.
  for (let i = 0; i < 2; i++) {
    hits = 0;
    await pass();
    if (hits === (declared === "all" ? inputs.length : 0)) continue;
    throw new Error(`${name} had ${hits} hits in ${inputs.length} calls, and not ${declared}`);
  }
}
