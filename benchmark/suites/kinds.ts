import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { fingerprint } from "hashwright/canonical";
import { hash as ohash } from "ohash";
import { stringify } from "safe-stable-stringify";
import { type Case, contest, type Setup } from "../case.js";
import { KINDS, mixed } from "../kinds.js";
import { versus } from "./core.js";

const nodeCrypto = globalThis.process?.getBuiltinModule("node:crypto");
const encoder = new TextEncoder();

/** What people write by hand. A browser has no sync SHA-256 of its own. */
function byHand(value: unknown): string {
  const text = stringify(value) as string;
  return nodeCrypto ? nodeCrypto.hash("sha256", text) : bytesToHex(sha256(encoder.encode(text)));
}

const beside = (inputs: unknown[], hashwright: (value: unknown) => string): Setup =>
  contest({
    inputs,
    contenders: { hashwright, ohash: (value) => ohash(value), "safe-stable-stringify": byHand },
  });

const STRICT = { strict: true };

/** The two calls of Hashery get more inputs than a cache holds. */
const CALLS: Record<string, (make: (count: number) => unknown[]) => Setup> = {
  fingerprint: (make) => beside(make(1000), (value) => fingerprint(value)),
  "fingerprint with strict": (make) => beside(make(1000), (value) => fingerprint(value, STRICT)),
  toHashSync: (make) => versus("toHashSync", make(4200)),
  "toHash SHA-256": (make) => versus("toHash", make(4200)),
};

export const kinds: Case[] = Object.entries(CALLS).flatMap(([call, setUp]) =>
  Object.entries(KINDS).map(([kind, make]) => ({
    name: `${call}, ${kind}`,
    table: "kinds",
    setUp: () => ({ ...setUp(make), warmUp: mixed(1000) as never[] }),
  })),
);
