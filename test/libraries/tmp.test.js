import { it } from "vitest";
import { loadRelease, RELEASES } from "../support/releases.js";

it("x", async () => {
  for (const c of Object.values(RELEASES)) await loadRelease(c);
});
