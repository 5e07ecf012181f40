// @ts-check
// The main calls on the value, its comparison with the other, and the code for both.
import { Hashery } from "hashwright";
import { diff, fingerprint } from "hashwright/canonical";
import { key, showDigests } from "./digests.js";
import { byId, copyButton, element, follow, setText } from "./dom.js";
import { inputControls, readInputs } from "./input.js";
import { chosenEncoding, encodings } from "./library.js";

/** @typedef {import("./input.js").Input} Input */
/** @typedef {{ name: string, code: string, result?: string | number, problem?: string }} Call */

const MAX_DIFFERENCES = 100;
const DIGEST_NOTE =
  "What sha256sum gives for this text, with no newline added. Line ends count as LF, even if you pasted CRLF. For the exact bytes of a file, use “Hash a file” below.";
const JSON_NOTE = "That is the SHA-256 of this JSON, which may differ from what you typed:";

/** The encoding as an argument in code, unless it is the default. */
const encodingCode = () =>
  chosenEncoding() === "hex" ? "" : `, { encoding: "${chosenEncoding()}" }`;

/** @type {(name: string, code: string, run: (hashery: Hashery) => Promise<string | number> | string) => Promise<Call>} */
const call = async (name, code, run) => {
  /** @type {Call} */
  const outcome = { name, code };
  const hashery = new Hashery();
  hashery.on("warn", (problem) => Object.assign(outcome, { problem }));
  try {
    outcome.result = await run(hashery);
  } catch (error) {
    // Our advice follows the engine's message on a line of its own, which a paragraph does not keep.
    outcome.problem = /** @type {Error} */ (error).message.replace(/\.?\n/g, ". ");
  }
  return outcome;
};

/** @param {Input} input */
const callToHash = ({ value }) =>
  call("toHash", `await hashery.toHash(value${encodingCode()})`, (one) =>
    one.toHash(value, { encoding: chosenEncoding() }),
  );

/** @param {Input} input */
function mainCalls(input) {
  const { value, isText } = input;
  const [options, more] = [{ encoding: chosenEncoding() }, encodingCode()];
  const calls = [
    callToHash(input),
    call("toNumber", "await hashery.toNumber(value)", (one) => one.toNumber(value)),
    call("fingerprint", `fingerprint(value${more})`, () => fingerprint(value, options)),
  ];
  if (isText) {
    calls.unshift(
      call("digest", `await hashery.digest(value${more})`, (one) =>
        one.digest(String(value), options),
      ),
    );
  }
  return Promise.all(calls);
}

/**
 * @param {Call} outcome
 * @param {Input} input
 */
function toRow({ name, code, result, problem }, { value }) {
  const title = element(
    "div",
    { className: "row titled" },
    element("h3", {}, element("code", {}, code)),
  );
  const row = element("div", { id: `call-${name}` }, title);
  if (result !== undefined) {
    title.append(copyButton(`the result of ${name}`, () => String(result)));
    row.append(element("pre", {}, String(result)));
  }
  if (name === "digest" && chosenEncoding() === "hex") row.append(element("p", {}, DIGEST_NOTE));
  if (name === "toHash" && result !== undefined) {
    row.append(element("p", {}, JSON_NOTE), element("pre", { id: "json" }, JSON.stringify(value)));
  }
  if (problem) row.append(element("p", { className: "warning" }, problem));
  return row;
}

/** @type {(id: string, outcome?: Call) => void} */
const showHash = (id, outcome) => setText(id, String(outcome?.result ?? outcome?.problem ?? ""));

/** @type {(a: Input, b: Input) => void} */
const showComparison = (a, b) => {
  const options = { encoding: chosenEncoding() };
  setText("value-fingerprint", fingerprint(a.value, options));
  setText("other-fingerprint", fingerprint(b.value, options));
  const lines = diff(a.value, b.value, { limit: MAX_DIFFERENCES + 1 }).map(
    ({ path, kind, before, after }, i) =>
      i < MAX_DIFFERENCES
        ? `${path} ${kind}: ${[before, after].filter(Boolean).join(" → ")}`
        : "And more.",
  );
  if (lines.length === 0) lines.push("No difference: they have one fingerprint.");
  byId("differences", HTMLElement).replaceChildren(...lines.map((line) => element("li", {}, line)));
};

/** @type {(calls: Call[], a: Input, b?: Input) => string} */
const codeFor = (calls, a, b) => {
  const lines = calls
    .filter(({ result }) => result !== undefined)
    .map(({ code, result }) => `${code}; // => ${JSON.stringify(result)}`);
  if (b) lines.push("", `const other = ${b.code};`, "diff(value, other);");
  return `import { Hashery } from "hashwright";
import { ${b ? "diff, " : ""}fingerprint } from "hashwright/canonical";

const hashery = new Hashery();
const value = ${a.code};

${lines.join("\n")}`;
};

let latest = 0;

async function update() {
  const turn = ++latest;
  const [a, b] = readInputs();
  const calls = a ? await mainCalls(a) : [];
  const otherHash = b && (await callToHash(b));
  if (turn !== latest) return;
  byId("results", HTMLElement).hidden = !a;
  byId("comparison", HTMLElement).hidden = !a || !b;
  byId("calls", HTMLElement).replaceChildren(...(a ? calls.map((one) => toRow(one, a)) : []));
  if (a) showDigests(a);
  if (a && b) showComparison(a, b);
  const valueHash = calls.find(({ name }) => name === "toHash");
  showHash("value-hash", valueHash);
  showHash("other-hash", otherHash);
  setText("code", a ? codeFor(calls, a, b) : "");
}

for (const [id, what] of [
  ["canonical", "the canonical text"],
  ["code", "the code"],
]) {
  const shown = byId(id, HTMLElement);
  byId(`${id}-title`, HTMLElement).after(copyButton(what, () => shown.textContent ?? ""));
}
follow([...inputControls, key, encodings], update);
