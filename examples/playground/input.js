// @ts-check
// The two fields, and the controls that say how to read them.
import { canonical } from "hashwright/canonical";
import JSON5 from "json5";
import { byId, fillSelect, setText } from "./dom.js";
import { EXAMPLES, sourceOf } from "./examples.js";
import { toLiteral } from "./literal.js";
import { roundingWarning } from "./rounding.js";
import { state } from "./state.js";

/** @typedef {{ value: unknown, code: string, isText?: boolean, warning?: string }} Input */

const fields = ["input", "other"].map((id) => byId(id, HTMLTextAreaElement));
const examples = byId("example", HTMLSelectElement);
const [asText, mode] = [byId("as-text", HTMLInputElement), byId("mode", HTMLFieldSetElement)];

export const inputControls = [...fields, mode, examples];

fillSelect(examples, ["Your own", ...Object.keys(EXAMPLES)], "Your own");

/** Puts the chosen example in the fields and locks them, or else gives back what was typed. */
function showExample() {
  const pair = EXAMPLES[examples.value];
  for (const [side, field] of fields.entries()) {
    if (pair) field.value = sourceOf(pair[side]);
    else if (field.readOnly) field.value = state[field.id] ?? field.defaultValue;
    field.readOnly = !!pair;
  }
  mode.disabled = !!pair;
  byId("locked-note", HTMLElement).hidden = !pair;
}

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
  showExample();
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
