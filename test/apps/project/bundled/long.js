import { Hashery } from "hashwright";
import { MD5, SHA2 } from "hashwright/algorithms";

async function* chunks() {
  for (let i = 0; i < 100; i++) yield new Uint8Array(10_000).fill(7);
}

/** The digests of a long stream, by each kind of code that hashes one. */
export async function digestLong() {
  const hashery = new Hashery({ providers: [new SHA2({ algorithm: "SHA-512" }), new MD5()] });
  const digests = ["SHA-256", "SHA-512", "md5", "crc32"].map((algorithm) =>
    hashery.digest(chunks(), { algorithm }),
  );
  return (await Promise.all(digests)).join(" ");
}
