import { canonical, Instance, Source } from "hashwright/canonical";

/** The message with which a value is refused. */
export function refusalOf(value, types) {
  try {
    return `Accepted as ${canonical(value, { types })}`;
  } catch (error) {
    return error.message;
  }
}

/** The text of a value once each of our entries that a refusal offers has been added. */
export function textByAdvice(value, types = {}) {
  const message = refusalOf(value, types);
  const [, name] = /types: \{ (Instance|Source) \}/.exec(message) ?? [];
  if (!name) return message;
  if (types[name]) throw new Error(`${name} was offered though it did not match: ${message}`);
  return textByAdvice(value, { ...types, [name]: { Instance, Source }[name] });
}
