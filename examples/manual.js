// @ts-check
// Shows the project's own Markdown as pages, for the playground's link to the manual.
import { marked } from "marked";

const STYLE = `
  :root { color-scheme: light dark; font: 16px / 1.5 system-ui, sans-serif; }
  body { max-width: 64rem; margin: 0 auto; padding: 1rem; overflow-wrap: break-word; }
  pre { padding: 0.8rem; overflow-x: auto; background: #8882; }
  table { display: block; overflow-x: auto; border-collapse: collapse; }
  th, td { padding: 0.3rem 0.6rem; border: 1px solid #8886; text-align: left; }
  img { max-width: 100%; }`;

/**
 * The id that the manual's links expect of a heading.
 * @param {string} html
 */
const idOf = (html) =>
  html
    .toLowerCase()
    .replace(/<[^>]*>|&#?\w+;|[^\w -]/g, "")
    .replaceAll(" ", "-");

/** @param {string} markdown */
export function toPage(markdown) {
  const body = marked
    .parse(markdown, { async: false })
    .replace(/<(h\d)>(.*)<\/\1>/g, (_, tag, html) => `<${tag} id="${idOf(html)}">${html}</${tag}>`);
  const heading = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1].replace(/<[^>]*>/g, "");
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading} · hashwright manual</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
${body}`;
}
