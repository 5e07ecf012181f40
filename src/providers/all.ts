import type { HashProvider } from "../contract/provider.js";
import { CRC32C } from "./crc32c.js";
import { CRC64NVME } from "./crc64nvme.js";
import { Cyrb53 } from "./cyrb53.js";
import { FNV1a } from "./fnv.js";
import { JavaHashCode } from "./java-hash-code.js";
import { Jenkins } from "./jenkins.js";
import { MD5 } from "./md5.js";
import { SHA2 } from "./sha2.js";
import { XXH3, XXH128 } from "./xxh3/provider.js";

/** A new instance of every opt-in provider that needs no key, for the option `providers`. */
export function allProviders(): HashProvider[] {
  return [
    ...(["SHA-256", "SHA-384", "SHA-512"] as const).map((algorithm) => new SHA2({ algorithm })),
    ...[XXH3, XXH128, FNV1a, Cyrb53, JavaHashCode, MD5, CRC32C, Jenkins, CRC64NVME].map(
      (Kind) => new Kind(),
    ),
  ];
}
