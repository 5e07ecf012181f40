// Usage: print.js <patch> <before|after>. Applies the patch before or after the library loads.
import { PATCHES } from "./patches.js";

const [name, when] = process.argv.slice(2);
const { report } = await import("../pinned/report.js");
if (when === "before") PATCHES[name]();
const { library } = await import("../pinned/library.js");
if (when === "after") PATCHES[name]();
process.stdout.write(await report(library));
