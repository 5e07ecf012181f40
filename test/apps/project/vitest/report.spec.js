import { writeFileSync } from "node:fs";
import { expect, it, vi } from "vitest";

it("writes its report", async () => {
  if (process.env.TIMERS === "before") vi.useFakeTimers();
  const [{ library }, { report }] = [
    await import("../pinned/library.js"),
    await import("../pinned/report.js"),
  ];
  if (process.env.TIMERS === "after") vi.useFakeTimers();
  const json = await report(library);
  expect(JSON.parse(json)).toHaveProperty("outputs");
  writeFileSync(process.env.REPORT, json);
}, 60_000);
