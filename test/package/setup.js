import { pack } from "../support/pack.js";

/** Packs the project once for the whole suite. */
export default async function setup(project) {
  const { tarball, remove } = await pack();
  project.provide("tarball", tarball);
  return remove;
}
