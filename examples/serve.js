// @ts-check
// Serves the playground to this machine only. Set PORT to choose the port.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { staticFiles } from "./static-files.js";

const PORT = process.env.PORT || "8080";
if (!/^\d+$/.test(PORT) || Number(PORT) > 65_535) {
  console.error(`PORT must be a whole number from 0 to 65535, and not "${PORT}".`);
  process.exit(1);
}

if (!existsSync(new URL("../dist/browser/index.js", import.meta.url))) {
  console.error("The playground needs the built library. Run `npm run build` first.");
  process.exit(1);
}

const PAGE = "/examples/playground/";
const MANUAL = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "LICENSE", "docs"];
const files = staticFiles([
  "examples/playground",
  "dist/browser",
  "node_modules/json5/dist",
  ...MANUAL,
]);

const server = createServer((request, response) =>
  ["/", PAGE.slice(0, -1)].includes(String(request.url).split("?")[0])
    ? response.writeHead(302, { location: PAGE }).end()
    : files(request, response),
);
server.on("error", (error) => {
  console.error(`Cannot serve the playground: ${error.message}. Set PORT to use another port.`);
  process.exitCode = 1;
});
server.listen(Number(PORT), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Playground: http://127.0.0.1:${port}${PAGE}`);
});
