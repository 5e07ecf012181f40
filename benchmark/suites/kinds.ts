import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { fnv1a64Base36 } from "fnv1a-64";
import { canonical, diff, fingerprint, isEqual } from "hashwright/canonical";
import { identify } from "object-identity";
import * as ohash from "ohash";
import { diff as ohashDiff } from "ohash/utils";
import { stringify } from "safe-stable-stringify";
import { type Case, contest, nodeCrypto, type Setup } from "../case.js";
import { flat } from "../data.js";
import { COUNT, KINDS, type Kind, warmUpValues } from "../kinds.js";
import { versus } from "./core.js";

const encoder = new TextEncoder();

/** What people write by hand. A browser has no sync SHA-256 of its own. */
function byHand(value: unknown): string {
  const text = stringify(value) as string;
  return nodeCrypto ? nodeCrypto.hash("sha256", text) : bytesToHex(sha256(encoder.encode(text)));
}

type Pair = [before: object, after: object];

/** Each value beside a copy of it, which `change` may alter in one place. */
function pairs(values: object[], change?: Kind["renew"]): Pair[] {
  return flat(values).map((copy, i) => {
    change?.(copy, 1_000_000 + i);
    return [values[i], copy];
  });
}

const ourIsEqual = ([a, b]: Pair): boolean => isEqual(a, b);
const ourDiff = ([a, b]: Pair): unknown => diff(a, b);

const ofNewValues =
  (method: "toHash" | "toHashSync") =>
  (inputs: object[], others: object[], { renew }: Kind): Setup => ({
    ...versus(method, inputs, "none"),
    warmUp: others as never[],
    renew,
  });

/** `others` are values of every kind, to warm up on. */
const CALLS: Record<string, (inputs: object[], others: object[], kind: Kind) => Setup> = {
  fingerprint: (inputs, warmUp) =>
    contest({
      inputs,
      warmUp,
      contenders: {
        hashwright: (value) => fingerprint(value),
        ohash: (value) => ohash.hash(value),
        "safe-stable-stringify": byHand,
        "object-identity": (value) => fnv1a64Base36(identify(value)),
      },
    }),
  canonical: (inputs, warmUp) =>
    contest({
      inputs,
      warmUp,
      contenders: {
        hashwright: (value) => canonical(value),
        ohash: (value) => ohash.serialize(value),
      },
    }),
  isEqual: (inputs, others) =>
    contest({
      inputs: pairs(inputs),
      warmUp: pairs(others),
      contenders: { hashwright: ourIsEqual, ohash: ([a, b]) => ohash.isEqual(a, b) },
    }),
  "diff of equals": (inputs, others) =>
    contest({
      inputs: pairs(inputs),
      warmUp: pairs(others),
      contenders: { hashwright: ourDiff, "our isEqual": ourIsEqual },
    }),
  "diff of one change": (inputs, others, { renew }) =>
    contest({
      inputs: pairs(inputs, renew),
      warmUp: pairs(others, (value, serial) => Reflect.set(value, 0, serial)),
      contenders: {
        hashwright: ourDiff,
        ohash: ([a, b]) => ohashDiff(a, b),
        "our isEqual": ourIsEqual,
      },
    }),
  "toHashSync of new values": ofNewValues("toHashSync"),
  "toHash of new values": ofNewValues("toHash"),
};

export const kinds: Case[] = Object.entries(CALLS).flatMap(([call, setUp]) =>
  Object.entries(KINDS).map(([name, kind]) => ({
    name: `${call}, ${name}`,
    table: "kinds",
    setUp: () => setUp(kind.make(COUNT), warmUpValues(), kind),
  })),
);
