// Opens a URL in each browser engine. Each function resolves to one that closes the browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";
import { findProgram, launchChromium, visit } from "./browsers.js";

/** Keeps Firefox from calling home. */
const FIREFOX_PREFERENCES = {
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
};

/** Starts a program in a process group of its own, and returns a function that ends the group. */
function start(program, args, env) {
  const options = { stdio: "ignore", detached: true, env: { ...process.env, ...env } };
  const child = spawn(program, args, options);
  const exited = once(child, "exit");
  return () => process.kill(-child.pid) && exited;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export const ENGINES = {
  async Chromium(url) {
    const browser = await launchChromium();
    await (await browser.newPage()).goto(url);
    return () => browser.close();
  },

  // Playwright drives only its own patched Firefox, so this one is just started on the page.
  async Firefox(url, home) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${value});`,
    );
    writeFileSync(join(home, "user.js"), lines.join("\n"));
    const firefox = findProgram("FIREFOX", ["firefox-esr", "firefox"]);
    return start(firefox, ["--headless", "--no-remote", "--profile", home, url], { HOME: home });
  },

  // WebKitGTK has no headless mode, so it gets a virtual screen.
  async WebKit(url, home) {
    const port = await freePort();
    const driver = findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]);
    const env = { HOME: home, TMPDIR: home, no_proxy: "127.0.0.1" };
    const stop = start("xvfb-run", ["--auto-servernum", driver, `--port=${port}`], env);
    async function send(method, path, body) {
      const init = { method, body: JSON.stringify(body) };
      const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebDriver: ${value.message}`);
      return value;
    }
    try {
      await vi.waitFor(() => send("GET", "/status"), { timeout: 60_000, interval: 100 });
      const capabilities = { alwaysMatch: { pageLoadStrategy: "none" } };
      const { sessionId } = await send("POST", "/session", { capabilities });
      await send("POST", `/session/${sessionId}/url`, { url });
      return () => send("DELETE", `/session/${sessionId}`).finally(stop);
    } catch (error) {
      await stop();
      throw error;
    }
  },
};

/** What one of ./pages posts back from an engine, which gets a new home inside `folder`. */
export async function reportOf(engine, page, folder) {
  let close;
  const open = async (url) => {
    close = await ENGINES[engine](url, mkdtempSync(join(folder, "home-")));
  };
  return (await visit(page, open).finally(() => close?.())).report;
}
