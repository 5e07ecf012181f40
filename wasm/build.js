// @ts-check
// Compiles the AssemblyScript modules and embeds them in the library's source. With --check, only
// compares.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const TARGETS = {
  xxh3: "src/providers/xxh3/binary.ts",
  crc: "src/platform/crc/binary.ts",
};
const FLAGS =
  "-O3 --converge --noAssert --runtime stub --enable simd --initialMemory 1 --maximumMemory 1";

/** @param {string} name */
async function compile(name) {
  let binary = Buffer.alloc(0);
  const args = `${name}.ts --outFile ${name}.wasm ${FLAGS}`.split(" ");
  const { error, stderr } = await asc.main([...args, "--baseDir", import.meta.dirname], {
    writeFile(_name, contents) {
      binary = Buffer.from(contents);
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  // Browsers before Chrome 115 refuse to compile more than this synchronously on the main thread.
  if (binary.length > 4096)
    throw new Error(`${name} has ${binary.length} bytes; 4096 is the limit`);
  return binary;
}

for (const [name, path] of Object.entries(TARGETS)) {
  const binary = await compile(name);
  const target = new URL(`../${path}`, import.meta.url);
  const source = `// Generated from wasm/${name}.ts by \`npm run build:wasm\`. Do not edit.
export const BINARY: string =
  "${binary.toString("base64")}";
`;
  if (!process.argv.includes("--check")) writeFileSync(target, source);
  else if (readFileSync(target, "utf8") !== source) {
    throw new Error(`${path} is out of date: run \`npm run build:wasm\``);
  }
  console.log(`${name}: ${binary.length} bytes`);
}
