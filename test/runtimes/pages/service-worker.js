import { MD5, SHA2 } from "/dist/browser/algorithms.js";
import { fingerprintAsync } from "/dist/browser/canonical.js";
import { CRC, Hashery } from "/dist/browser/index.js";

const bytes = new Uint8Array(2e7).fill(7);
const blob = new Blob([bytes]);

async function inEachWay(algorithm) {
  const hashery = new Hashery();
  return [
    await hashery.digest(blob.stream(), { algorithm }),
    await hashery.digest(blob, { algorithm }),
    (await hashery.createHasher({ algorithm })).update(bytes).digest(),
  ];
}

async function report() {
  return JSON.stringify({
    "the default": await inEachWay(undefined),
    SHA2: await inEachWay(new SHA2()),
    MD5: await inEachWay(new MD5()),
    CRC: await inEachWay(new CRC()),
    fingerprintAsync: await fingerprintAsync(blob),
  });
}

self.addEventListener("install", (event) => {
  const post = (body) => fetch("/", { method: "POST", body });
  event.waitUntil(report().catch(String).then(post));
});
