import { canonical } from "hashwright/canonical";

const literal = (code, scope) =>
  new Function(...Object.keys(scope), `return (${code});`)(...Object.values(scope));

/** The entries that a refusal of `strict` offers, as code, with its brackets filled as it says. */
function entriesIn(message) {
  const [, entry, bare] = /types: (\{ .*? \} \})(?:, or (\{ \S+ \}) if [^.]*)?\.(?: |$)/.exec(
    message,
  );
  const content = /In the brackets put (.*) and any other state/.exec(message)?.[1];
  return [entry.replace("[…]", `[${content}]`), ...(bare ? [bare] : [])];
}

/**
 * The texts that a user gets by pasting each offer, and then those of any further refusals.
 * `scope` has the classes that they would have imported.
 */
export function followAdvice(value, scope = {}, types = {}, steps = 0) {
  try {
    return [canonical(value, { strict: true, types })];
  } catch (error) {
    if (!/Under strict/.test(error.message) || steps > 8) throw error;
    return entriesIn(error.message).flatMap((code) => {
      const entry = literal(code, scope);
      return followAdvice(value, scope, { ...entry, ...types, ...entry }, steps + 1);
    });
  }
}
