import { report } from "../../pinned/report.js";

async function loadLibrary() {
  if (globalThis.hashwright?.fingerprint) return globalThis.hashwright;
  const load = (name) => import(`/dist/browser/${name}.js`);
  const others = ["algorithms", "canonical", "placement"].map(load);
  return Object.assign(
    {},
    ...(await Promise.all([globalThis.hashwright ?? load("index"), ...others])),
  );
}

const body = await loadLibrary()
  .then(report)
  .catch((error) => `${error}\n${error.stack}`);
await fetch("/", { method: "POST", body });
