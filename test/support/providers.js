import { CRC, DJB2, FNV1, Murmur, WebCrypto } from "hashwright";
import {
  CRC32C,
  CRC64NVME,
  Cyrb53,
  FNV1a,
  HMAC,
  JavaHashCode,
  Jenkins,
  MD5,
  SHA2,
  XXH3,
  XXH128,
} from "hashwright/algorithms";
import { HMAC_KEY } from "./oracles.js";

const SHAS = ["SHA-1", "SHA-256", "SHA-384", "SHA-512"];

export const optIn = () => [
  new XXH3(),
  new XXH128(),
  new FNV1a(),
  new Cyrb53(),
  new JavaHashCode(),
  new MD5(),
  new CRC32C(),
  new Jenkins(),
  new CRC64NVME(),
];

export const syncShas = () =>
  ["SHA-256", "SHA-384", "SHA-512"].map((algorithm) => new SHA2({ algorithm }));

/** Every provider and backend, as [label, provider]. */
export const everyProvider = () =>
  [
    ...[new DJB2(), new FNV1(), new Murmur(), new CRC(), ...optIn()],
    ...[
      new XXH3(0, { wasm: false }),
      new XXH128(0, { wasm: false }),
      new CRC64NVME({ wasm: false }),
    ],
    ...SHAS.map((algorithm) => new WebCrypto({ algorithm })),
    ...syncShas(),
    ...SHAS.map((algorithm) => new HMAC(HMAC_KEY, { algorithm })),
  ].map((p) => [`${p.name} ${p.backend ?? (p.toHashSync ? "sync" : "async")}`, p]);

export const readsText = ({ name }) => name === "cyrb53" || name === "hashcode";

/** A provider with the required members only, whose digest is the hex of its input. */
export function echo(name = "echo") {
  const toHashSync = (data) => Buffer.from(data).toString("hex");
  return { name, toHashSync, toHash: async (data) => toHashSync(data) };
}

/** A provider that always gives `digest`. */
export const constant = (digest, rest) => ({
  name: "constant",
  toHash: async () => digest,
  toHashSync: () => digest,
  ...rest,
});
