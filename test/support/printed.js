import { onTestFinished, vi } from "vitest";
import { loadFresh } from "./fresh.js";

/** A copy of the package that has printed no warning yet, and the lines that it prints in this test. */
export async function withPrinted() {
  const [library, printed] = [await loadFresh(), []];
  const spy = vi.spyOn(console, "warn").mockImplementation((line) => printed.push(line));
  onTestFinished(() => spy.mockRestore());
  return { ...library, printed };
}
