// @ts-check
// The import map of index.html points these names at dist/browser, as it would at a CDN.
import { Hashery } from "hashwright";
import { allProviders } from "hashwright/algorithms";
import { byId } from "./dom.js";

/** Has every algorithm that needs no key, each able to answer synchronously. */
export const hashery = new Hashery({ providers: allProviders() });

export const encodings = byId("encoding", HTMLSelectElement);

export const chosenEncoding = () => /** @type {import("hashwright").Encoding} */ (encodings.value);
