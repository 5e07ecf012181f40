// @ts-check
// The two fields, and the controls that say how to read them.
import { canonical } from "hashwright/canonical";
import JSON5 from "json5";
import { byId, fillSelect, setText } from "./dom.js";
import { EXAMPLES, sourceOf } from "./examples.js";
import { toLiteral } from "./literal.js";
import { roundingWarning } from "./rounding.js";

/** @typedef {{ value: unknown, code: string, isText?: boolean, warning?: string }} Input */

const fields = ["input", "other"].map((id) => byId(id, HTMLTextAreaElement));
const examples = byId("example", HTMLSelectElement);
const [asText, mode] = [byId("as-text", HTMLInputElement), byId("mode", HTMLFieldSetElement)];

/** What was typed, while an example takes its place. */
let typed = fields.map((field) => field.value);

/** @type {(source: string, warning?: string) => Input} */
const toText = (source, warning) => ({
  value: source,
  code: toLiteral(source),
  isText: true,
  warning,
});

/** @type {(source: string, example?: () => unknown) => Input} */
const parse = (source, example) => {
  if (example) return { value: example(), code: source };
  if (asText.checked) return toText(source);
  let value;
  try {
    value = JSON5.parse(source);
  } catch (error) {
    // The cause helps only someone who meant to write a value.
    const cause = /** @type {Error} */ (error).message.replace("JSON5", "");
    const detail = /^\s*[[{]/.test(source) ? cause : "";
    return toText(source, `Hashed as text, because it is not JSON or an object literal${detail}.`);
  }
  // Fails here, and not further on, for a value past a limit.
  canonical(value);
  return { value, code: toLiteral(value), warning: roundingWarning(source) };
};

/** The value of each field, or undefined where its error is shown. */
export function readInputs() {
  return fields.map((field, side) => {
    let [input, problem] = [/** @type {Input | undefined} */ (undefined), ""];
    try {
      input = parse(field.value, EXAMPLES[examples.value]?.[side]);
    } catch (error) {
      problem = /** @type {Error} */ (error).message;
    }
    setText(`${field.id}-error`, problem);
    setText(`${field.id}-warning`, input?.warning ?? "");
    field.ariaInvalid = String(!input);
    return input;
  });
}

/** @param {() => void} listener */
export function onInput(listener) {
  for (const control of [...fields, mode, examples]) control.addEventListener("input", listener);
}

fillSelect(examples, Object.keys(EXAMPLES));
examples.addEventListener("input", () => {
  const pair = EXAMPLES[examples.value];
  if (!mode.disabled) typed = fields.map((field) => field.value);
  mode.disabled = !!pair;
  for (const [side, field] of fields.entries()) {
    Object.assign(field, { readOnly: !!pair, value: pair ? sourceOf(pair[side]) : typed[side] });
  }
});
