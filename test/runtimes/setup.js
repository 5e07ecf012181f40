import { findNode, MAJORS } from "./nodes.js";

/** Installs each Node before the test files start, so that no two of them install it at once. */
export default async function setup() {
  for (const major of MAJORS) await findNode(major);
}
