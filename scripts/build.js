// @ts-check
// Builds dist/ from nothing, and adds the licences of the packages that are bundled into it.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "tsup";

rmSync("dist", { recursive: true, force: true });
await build({});

const notices = ["hookified", "@noble/hashes", "hash-wasm"].map(
  (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`,
);
const thirdParty = notices.join("\n\n");
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdParty);
// Users copy this folder by itself.
writeFileSync("dist/browser/THIRD-PARTY-LICENSES.txt", thirdParty);
copyFileSync("LICENSE", "dist/browser/LICENSE.txt");
