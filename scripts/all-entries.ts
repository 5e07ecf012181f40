// The entry of dist/browser/all.global.js.
export * from "../src/algorithms.js";
export * from "../src/canonical.js";
export * from "../src/index.js";
export * from "../src/placement.js";
