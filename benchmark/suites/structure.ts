import emoji from "emoji-datasource/emoji.json";
import { hash as hashIt } from "hash-it";
import { XXH128 } from "hashwright/algorithms";
import * as ours from "hashwright/canonical";
import objectHash from "object-hash";
import { hash as ohash } from "ohash";
import { type Case, contest, type Setup } from "../case.js";
import { bytes, collections, queries, records } from "../data.js";

const { fingerprint } = ours;

const KEEPING = { keepOrder: true, keepUndefined: true };

const versus = (inputs: unknown[], more?: Setup<unknown>["contenders"] | object): Setup =>
  contest({
    inputs,
    contenders: {
      hashwright: (value) => fingerprint(value),
      ohash: (value) => ohash(value),
      ...more,
    },
  });

const withOptions = (options: ours.FingerprintOptions, inputs: unknown[] = records(2000)): Setup =>
  contest({
    inputs,
    contenders: {
      hashwright: (value) => fingerprint(value, options),
      "our default": (value) => fingerprint(value),
    },
  });

export const structure: Case[] = [
  {
    name: "fingerprint, record",
    table: "headline",
    setUp: () =>
      versus(records(2000), {
        "object-hash": (value: object) => objectHash(value),
        "hash-it": (value: object) => hashIt(value),
      }),
  },
  { name: "fingerprint, 1.3 MB document", table: "headline", setUp: () => versus([emoji]) },
  {
    name: "fingerprint with XXH128, record",
    table: "headline",
    setUp: () => withOptions({ provider: new XXH128() }),
  },
  {
    name: "fingerprint with strict: false, 100,000 numbers",
    setUp: () => withOptions({ strict: false }, [Array.from(bytes(1e5))]),
  },
  {
    name: "fingerprint with keepOrder and keepUndefined, a query's arguments",
    setUp: () => withOptions(KEEPING, queries(2000)),
  },
  {
    name: "fingerprint, JSON inside a string",
    setUp: () => versus(records(500).map((one) => ({ body: JSON.stringify(Array(20).fill(one)) }))),
  },
  { name: "fingerprint, Maps and Sets", setUp: () => versus([collections()]) },
  { name: "fingerprint, 1 MB typed array", setUp: () => versus([bytes(1e6)]) },
];
