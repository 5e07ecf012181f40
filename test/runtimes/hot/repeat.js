// Repeats one case while the engine compiles it tier by tier, and compares every result.
import { CASES } from "./cases.js";
import { FORMS, inputsOf } from "./inputs.js";

/** JavaScriptCore is the last to reach its top tier, after about 7,000 calls of a function. */
export const CALLS = 10_000;

function excerpt(value) {
  const shown = ArrayBuffer.isView(value) || value?.size >= 0 ? [...value] : value;
  const text = JSON.stringify(shown, (_, item) => (typeof item === "bigint" ? `${item}n` : item));
  return text?.length > 400 ? `${text.slice(0, 200)} … ${text.slice(-200)}` : text;
}

/** Resolves to the number of calls, or to an account of the first wrong result. */
export async function repeat(library, { name, seed, expected }) {
  const { short, long } = inputsOf(CASES[name].family, seed);
  const inputs = [...short, ...long];
  const call = await CASES[name].call(library);
  // The long inputs are spread over the rounds, so that each comes once in every form.
  const period = Math.ceil(CALLS / short.length / FORMS.length);
  let calls = 0;
  for (let round = 0; round < period * FORMS.length; round++) {
    for (let i = 0; i < inputs.length; i++) {
      const isLong = i >= short.length;
      if (isLong && i % period !== round % period) continue;
      const form = (i + (isLong ? Math.floor(round / period) : round)) % FORMS.length;
      let result;
      try {
        result = await call(inputs[i](form));
      } catch (error) {
        result = String(error);
      }
      calls++;
      if (result === expected[i]) continue;
      return [
        `${name}: call ${calls} is wrong, with FC_SEED=${seed}`,
        `input ${i}, ${FORMS[form]}: ${excerpt(inputs[i](form))}`,
        `expected: ${excerpt(expected[i])}`,
        `received: ${excerpt(result)}`,
      ].join("\n");
    }
  }
  return calls;
}
