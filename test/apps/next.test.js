import { spawn } from "node:child_process";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { ofText } from "../support/oracles.js";
import { bin, node, PROJECT, shownAt } from "./project.js";

describe.each(["turbopack", "webpack"])("Next.js, built with %s", (bundler) => {
  const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production", OUT: `out/next-${bundler}` };
  let server;
  let origin;

  beforeAll(async () => {
    await node([bin("next"), "build", `--${bundler}`], env);
    server = spawn(process.execPath, [bin("next"), "start", "-H", "127.0.0.1", "-p", "0"], {
      cwd: PROJECT,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "inherit"],
    });
    let printed = "";
    for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
      printed += chunk;
      if (printed.includes("Ready")) break;
    }
    [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed);
  });
  afterAll(() => server?.kill());

  const get = async (path) => (await fetch(`${origin}${path}`)).text();

  it.each(["node", "api/edge"])("in the route /%s", async (route) => {
    expectPinned(await get(`/${route}`));
    expect(await get(`/${route}?slow=abc`)).toBe(ofText("SHA-256", "abc"));
  });

  it("in a client component", async () => {
    expectPinned(await shownAt(`${origin}/client`));
  });
});
