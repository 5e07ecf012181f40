import { canonical } from "hashwright/canonical";

/** The message with which a value is refused. */
export function refusalOf(value, types) {
  try {
    return `Accepted as ${canonical(value, { types })}`;
  } catch (error) {
    return error.message;
  }
}

/** For each piece of code that the refusal offers, a function that hashes a value by it. */
export function offersFor(sample) {
  const message = refusalOf(sample);
  const strict = (types) => (value) => canonical(value, { types });
  const by = (read) => strict({ Name: { is: (v) => v instanceof sample.constructor, read } });
  const offers = {
    items: message.includes("[...v]") && by((v) => [...v]),
    toJSON: message.includes("v.toJSON()") && by((v) => v.toJSON()),
    bare: /types(: \{ \w+ \})? is enough/.test(message) && strict({ Name: sample.constructor }),
    spread: message.includes("{ ...v") && ((value) => strict()({ ...value })),
  };
  return Object.fromEntries(Object.entries(offers).filter(([, offer]) => offer));
}

/** The names of the offers whose text is the same for one value, and differs for the other. */
export function offersThatWork(one, other) {
  return Object.entries(offersFor(one()))
    .filter(([, textOf]) => {
      const [text, again, another] = [one, one, other].map((make) => textOf(make()));
      return text === again && text !== another;
    })
    .map(([name]) => name);
}
