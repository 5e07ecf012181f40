import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { fingerprint } from "hashwright/canonical";
import { hash as ohash } from "ohash";
import { stringify } from "safe-stable-stringify";
import { type Case, contest, nodeCrypto, type Setup } from "../case.js";
import { COUNT, KINDS, type Kind, warmUpValues } from "../kinds.js";
import { versus } from "./core.js";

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

const CALLS: Record<string, (inputs: object[], kind: Kind) => Setup> = {
  fingerprint: (inputs) => beside(inputs, (value) => fingerprint(value)),
  "toHashSync of new values": (inputs, { renew }) => ({
    ...versus("toHashSync", inputs, "none"),
    renew,
  }),
  "toHash of new values": (inputs, { renew }) => ({ ...versus("toHash", inputs, "none"), renew }),
};

export const kinds: Case[] = Object.entries(CALLS).flatMap(([call, setUp]) =>
  Object.entries(KINDS).map(([name, kind]) => ({
    name: `${call}, ${name}`,
    table: "kinds",
    setUp: () => ({ ...setUp(kind.make(COUNT), kind), warmUp: warmUpValues() as never[] }),
  })),
);
