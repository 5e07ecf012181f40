import { outputsOf } from "../pinned/cases.js";
import { library } from "../pinned/library.js";

const log = globalThis.print ?? console.log;

outputsOf(library, globalThis.SKIP).then(
  (outputs) => log(JSON.stringify(outputs).replace(/[^ -~]/g, escapeUnit)),
  (error) => log(`${error}\n${error.stack}`),
);

/** Hermes prints only ASCII faithfully. */
function escapeUnit(unit) {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
