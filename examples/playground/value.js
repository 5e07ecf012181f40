// @ts-check
import { Hashery } from "hashwright";
import { allProviders, HMAC } from "hashwright/algorithms";
import { canonical, diff, fingerprint } from "hashwright/canonical";
import { byId, copyButton, element, fillSelect, setText } from "./dom.js";
import { EXAMPLES, sourceOf } from "./examples.js";
import { chosenEncoding, encodings } from "./library.js";
import { roundingWarning } from "./rounding.js";

/** @typedef {{ value: unknown, code: string, warning: string }} Input */

const fields = ["input", "other"].map((id) => byId(id, HTMLTextAreaElement));
const [examples, key] = [byId("example", HTMLSelectElement), byId("key", HTMLInputElement)];
const [asText, mode] = [byId("as-text", HTMLInputElement), byId("mode", HTMLFieldSetElement)];

/** What was typed, while an example takes its place. */
let typed = fields.map((field) => field.value);

const isRaw = () => asText.checked && !EXAMPLES[examples.value];

/**
 * The value of one field, or undefined once its error is shown.
 * @param {number} side
 * @returns {Input | undefined}
 */
function read(side) {
  const field = fields[side];
  const [source, example] = [field.value, EXAMPLES[examples.value]?.[side]];
  let [input, problem] = [/** @type {Input | undefined} */ (undefined), ""];
  try {
    const literal = JSON.stringify(source);
    if (example) input = { value: example(), code: source, warning: "" };
    else if (isRaw()) input = { value: source, code: literal, warning: "" };
    else {
      const value = JSON.parse(source);
      // Fails here, and not further on, for a value past a limit.
      canonical(value);
      input = { value, code: `JSON.parse(${literal})`, warning: roundingWarning(source) };
    }
  } catch (error) {
    problem = `${error instanceof SyntaxError ? "Invalid JSON: " : ""}${/** @type {Error} */ (error).message}`;
  }
  setText(`${field.id}-error`, problem);
  setText(`${field.id}-warning`, input?.warning ?? "");
  field.ariaInvalid = String(!input);
  return input;
}

/** @param {Input} input */
function showHashes({ value }) {
  const [text, encoding] = [canonical(value), chosenEncoding()];
  const hashed = isRaw() ? String(value) : text;
  setText("canonical", text);
  setText("fingerprint", fingerprint(value, { encoding }));
  setText(
    "digests-of",
    isRaw() ? "Digests of the input as typed, without quotes" : "Digests of the canonical text",
  );
  const keyed = new Hashery({
    providers: [...allProviders(), ...(key.value ? [new HMAC(key.value)] : [])],
  });
  const rows = keyed.names.map((algorithm) => {
    const digest = keyed.digestSync(hashed, { algorithm, encoding });
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, algorithm),
      element("td", {}, digest),
      element(
        "td",
        {},
        copyButton(algorithm, () => digest),
      ),
    );
  });
  byId("digests", HTMLElement).replaceChildren(...rows);
}

/** @type {(a: Input, b: Input) => HTMLElement[]} */
const differences = (a, b) => {
  const found = diff(a.value, b.value).map(({ path, kind, before, after }) =>
    element("li", {}, `${path} ${kind}: ${[before, after].filter(Boolean).join(" → ")}`),
  );
  return found.length > 0
    ? found
    : [element("li", {}, "No difference: they have one fingerprint.")];
};

/** @type {(a: Input, b?: Input) => string} */
const codeFor = (a, b) => {
  const encoding = `encoding: "${chosenEncoding()}"`;
  const providers = key.value
    ? `[...allProviders(), new HMAC(${JSON.stringify(key.value)})]`
    : "allProviders()";
  return `import { Hashery } from "hashwright";
import { allProviders${key.value && ", HMAC"} } from "hashwright/algorithms";
import { canonical, diff, fingerprint } from "hashwright/canonical";

const value = ${a.code};
console.log(fingerprint(value, { ${encoding} }));

const hashery = new Hashery({ providers: ${providers} });
for (const algorithm of hashery.names) {
  console.log(hashery.digestSync(${isRaw() ? "value" : "canonical(value)"}, { algorithm, ${encoding} }));
}${b ? `\nconsole.log(diff(value, ${b.code}));` : ""}`;
};

function update() {
  const [a, b] = [read(0), read(1)];
  byId("results", HTMLElement).hidden = !a;
  if (a) showHashes(a);
  byId("differences", HTMLElement).replaceChildren(...(a && b ? differences(a, b) : []));
  setText("code", a ? codeFor(a, b) : "");
}

function chooseExample() {
  const pair = EXAMPLES[examples.value];
  if (!mode.disabled) typed = fields.map((field) => field.value);
  mode.disabled = !!pair;
  for (const [side, field] of fields.entries()) {
    Object.assign(field, { readOnly: !!pair, value: pair ? sourceOf(pair[side]) : typed[side] });
  }
  update();
}

fillSelect(examples, Object.keys(EXAMPLES));
examples.addEventListener("change", chooseExample);
for (const control of [...fields, mode, key, encodings]) control.addEventListener("input", update);
for (const id of ["fingerprint", "canonical", "code"]) {
  const shown = byId(id, HTMLElement);
  byId(`${id}-title`, HTMLElement).after(copyButton(`the ${id}`, () => shown.textContent ?? ""));
}
update();
