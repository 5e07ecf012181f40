const { writeFileSync } = require("node:fs");

it("writes its report", async () => {
  // Loaded here, so that fake timers from the configuration come first.
  const { library, report } = require("../out/pinned.cjs");
  if (process.env.TIMERS === "after") jest.useFakeTimers();
  const json = await report(library);
  expect(JSON.parse(json)).toHaveProperty("outputs");
  writeFileSync(process.env.REPORT, json);
}, 60_000);
