// @ts-check
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { toPage } from "./manual.js";

const ROOT = new URL("..", import.meta.url);
/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".md": "text/html",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  "": "text/plain",
};

/**
 * A request listener that serves the files of those types among some files and folders.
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
    const bytes = await readFile(new URL(`.${path}`, ROOT));
    const body = path.endsWith(".md") ? toPage(String(bytes)) : bytes;
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
};
