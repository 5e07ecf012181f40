const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
worker.onmessage = ({ data: textContent }) =>
  document.body.append(Object.assign(document.createElement("pre"), { textContent }));
