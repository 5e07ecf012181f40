import * as theirs from "hashery";
import * as ours from "hashwright";
import { type Case, contest, type Hits, type Setup } from "../case.js";
import { paths, records, uuids } from "../data.js";
import { COUNT, KINDS } from "../kinds.js";

type Method = "toHash" | "toHashSync" | "toNumberSync";

interface Variant {
  /** The options of our instance. */
  options?: ours.HasheryOptions;
  /** Where our hits are not the rival's. */
  ourHits?: Hits;
  rival?: "hashery 4" | "our default";
}

/** The same call on an instance of ours and on a default one of a rival. */
export function versus(
  method: Method,
  inputs: unknown[],
  hits: Hits,
  { options, ourHits = hits, rival = "hashery 4" }: Variant = {},
): Setup {
  const a = new ours.Hashery(options);
  const b = rival === "hashery 4" ? new theirs.Hashery() : new ours.Hashery();
  return contest({
    inputs,
    isAsync: method === "toHash",
    caches: { hashwright: { cache: a.cache, hits: ourHits }, [rival]: { cache: b.cache, hits } },
    contenders: {
      hashwright: (value) => a[method](value),
      [rival]: (value) => b[method](value),
    },
  });
}

/** hashery's `toHash` is too slow for passes of `MANY` records, so a few are made new for each. */
const newRecords = (): Setup => ({
  ...versus("toHash", records(1000), "none"),
  renew: (record, id) => Object.assign(record, { id }),
});

const CHATS = KINDS["chat requests"];
const RAISED = { cache: { maxKeyLength: 16_383 } };

/** A chat request is too long for our cache, until `maxKeyLength` is raised. */
const longValues: Case[] = [
  ...(["toHashSync", "toHash"] as const).map(
    (method): Case => ({
      name: `${method}, repeated chat requests`,
      table: "headline",
      setUp: () => versus(method, CHATS.make(COUNT), "all", { ourHits: "none" }),
    }),
  ),
  {
    name: "toHash with maxKeyLength 16,383, repeated chat requests",
    setUp: () => versus("toHash", CHATS.make(COUNT), "all", { options: RAISED }),
  },
  {
    name: "toHash with maxKeyLength 16,383, new chat requests",
    setUp: () => ({
      ...versus("toHash", CHATS.make(COUNT), "none", { options: RAISED, rival: "our default" }),
      renew: CHATS.renew,
    }),
  },
];

/** So many more than a cache holds that none is still there when it comes round again. */
const MANY = 20_000;

export const core: Case[] = [
  {
    name: "toNumberSync, UUIDs",
    table: "headline",
    setUp: () => versus("toNumberSync", uuids(MANY), "none"),
  },
  {
    name: "toNumberSync, user:123:profile",
    table: "headline",
    setUp: () => versus("toNumberSync", paths(MANY), "none"),
  },
  {
    name: "new Hashery().toNumberSync, UUIDs",
    table: "headline",
    setUp: () =>
      contest({
        inputs: uuids(MANY),
        contenders: {
          hashwright: (key) => new ours.Hashery().toNumberSync(key),
          "hashery 4": (key) => new theirs.Hashery().toNumberSync(key),
        },
      }),
  },
  {
    name: "toHashSync, distinct records",
    table: "headline",
    setUp: () => versus("toHashSync", records(MANY), "none"),
  },
  {
    name: "toHashSync, repeated records",
    table: "headline",
    setUp: () => versus("toHashSync", records(1000), "all"),
  },
  {
    name: "toHash SHA-256, distinct records",
    table: "headline",
    setUp: newRecords,
  },
  { name: "toNumberSync, repeated UUIDs", setUp: () => versus("toNumberSync", uuids(1000), "all") },
  { name: "toHash SHA-256, repeated records", setUp: () => versus("toHash", records(1000), "all") },
  {
    name: "toHashSync with cache: false, repeated records",
    setUp: () =>
      versus("toHashSync", records(1000), "all", {
        options: { cache: false },
        ourHits: "none",
        rival: "our default",
      }),
  },
  ...longValues,
];
