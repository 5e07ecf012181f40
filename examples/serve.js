// @ts-check
// Serves the playground to this machine only. Set PORT to choose the port.
import { createServer } from "node:http";
import { staticFiles } from "./static-files.js";

const PAGE = "/examples/playground/";
const MANUAL = ["README.md", "CONTRIBUTING.md", "LICENSE", "docs"];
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
server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Playground: http://127.0.0.1:${port}${PAGE}`);
});
