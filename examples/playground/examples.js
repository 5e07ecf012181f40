// @ts-check

/**
 * Pairs of values that JSON cannot hold. The page shows each function's body as its source, so no
 * text is ever run.
 * @type {Record<string, (() => unknown)[]>}
 */
// biome-ignore format: one line each, as the page shows them
export const EXAMPLES = {
  "A Map": [
    () => new Map([["seats", 5], ["teams", 2]]),
    () => new Map([["teams", 2], ["seats", 6]]),
  ],
  "A Set": [
    () => ({ tags: new Set(["b", "a"]) }),
    () => ({ tags: new Set(["a", "c"]) }),
  ],
  "A Date": [
    () => ({ at: new Date("2026-01-01T00:00Z") }),
    () => ({ at: "2026-01-01T00:00:00.000Z" }),
  ],
  "A BigInt": [
    () => ({ id: 7n }),
    () => ({ id: 7 }),
  ],
};

/** @param {() => unknown} example */
export const sourceOf = (example) => String(example).replace(/^\(\) => (?:\((.*)\)$)?/s, "$1");
