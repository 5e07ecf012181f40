// @ts-check
// The folded table of every algorithm's digest.
import { Hashery } from "hashwright";
import { allProviders, HMAC } from "hashwright/algorithms";
import { canonical } from "hashwright/canonical";
import { byId, copyButton, element, setText } from "./dom.js";
import { chosenEncoding } from "./library.js";

export const key = byId("key", HTMLInputElement);
const more = byId("more", HTMLDetailsElement);

/** The text that the table is of. */
let subject = "";

/** @param {import("./input.js").Input} input */
export function showDigests({ value, isText }) {
  const text = canonical(value);
  setText("canonical", text);
  setText(
    "digests-of",
    isText ? "Digests of the input as typed, without quotes" : "Digests of the canonical text",
  );
  subject = isText ? String(value) : text;
  showTable();
}

/** Long input takes a while, so nothing is hashed while the table is folded. */
function showTable() {
  const table = byId("digests", HTMLElement);
  if (!more.open) return table.replaceChildren();
  const hashery = new Hashery({
    providers: [...allProviders(), ...(key.value ? [new HMAC(key.value)] : [])],
  });
  const rows = hashery.names.map((algorithm) => {
    const digest = hashery.digestSync(subject, { algorithm, encoding: chosenEncoding() });
    const copy = copyButton(algorithm, () => digest);
    const cells = [digest, copy].map((content) => element("td", {}, content));
    return element("tr", {}, element("th", { scope: "row" }, algorithm), ...cells);
  });
  table.replaceChildren(...rows);
}

more.addEventListener("toggle", showTable);
