// Prints warnings that nothing listens for, each once.

/** Topics come from callers, so a set remembers only this many, and later ones are not told. */
const MAX_TOPICS = 100;

const printed = /* @__PURE__ */ new Set<string>();
/** Slips have a set of their own, so that they cannot use up the room of other warnings. */
export const printedSlips = /* @__PURE__ */ new Set<string>();

/** Adds the topic to `told`, and tells whether it was new there. */
export function isNews(told: Set<string>, topic: string): boolean {
  const { size } = told;
  // Quoting copies it, so that a slice does not keep a long string alive.
  return size < MAX_TOPICS && told.add(JSON.stringify(topic.slice(0, 99))).size > size;
}

/** Prints a warning, once in a process for each topic. */
export function printOnce(message: string, topic = message, told = printed): void {
  if (isNews(told, topic)) console.warn(`hashwright: ${message}`);
}
