// @ts-check
import { readFile } from "node:fs/promises";
import { extname } from "node:path";

const ROOT = new URL("..", import.meta.url);
/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".md": "text/plain",
};

/**
 * A request listener that serves the pages, scripts and styles among some files and folders.
 * @type {(allowed: string[]) => import("node:http").RequestListener}
 */
export const staticFiles = (allowed) => async (request, response) => {
  try {
    // Parsing resolves every "..", and reading a URL refuses encoded slashes.
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(
      /\/$/,
      "/index.html",
    );
    const type = TYPES[extname(path)];
    if (!type || !allowed.some((one) => `${path}/`.startsWith(`/${one}/`))) throw new Error(path);
    const body = await readFile(new URL(`.${path}`, ROOT));
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
};
