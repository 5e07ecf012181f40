import * as theirs from "hashery";
import * as ours from "hashwright";
import { SHA2 } from "hashwright/algorithms";
import { type Case, contest, type Hits, MIB, type Setup } from "../case.js";
import { bytes, paths, records, uuids } from "../data.js";
import { COUNT, KINDS } from "../kinds.js";

type Method = "toHash" | "toHashSync" | "toNumberSync";

interface Variant {
  algorithm?: "murmur";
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
  { algorithm, options, ourHits = hits, rival = "hashery 4" }: Variant = {},
): Setup {
  const call = algorithm && { algorithm };
  const a = new ours.Hashery(options);
  const b = rival === "hashery 4" ? new theirs.Hashery() : new ours.Hashery();
  return contest({
    inputs,
    isAsync: method === "toHash",
    caches: { hashwright: { cache: a.cache, hits: ourHits }, [rival]: { cache: b.cache, hits } },
    contenders: {
      hashwright: (value) => a[method](value, call),
      [rival]: (value) => b[method](value, call),
    },
  });
}

/** hashery's `toHash` is too slow for passes of `MANY` records, so a few are made new for each. */
const newRecords = (variant?: Variant): Setup => ({
  ...versus("toHash", records(1000), "none", variant),
  renew: (record, id) => Object.assign(record, { id }),
});

const CHATS = KINDS["chat requests"];
const RAISED = { cache: { maxKeyLength: 16_383 } };

/** A chat request is too long for our cache, until `maxKeyLength` is raised. */
const longValues = (["toHashSync", "toHash"] as const).flatMap((method): Case[] => [
  {
    name: `${method}, repeated chat requests`,
    table: "headline",
    setUp: () => versus(method, CHATS.make(COUNT), "all", { ourHits: "none" }),
  },
  {
    name: `${method} with maxKeyLength 16,383, repeated chat requests`,
    setUp: () => versus(method, CHATS.make(COUNT), "all", { options: RAISED }),
  },
  {
    name: `${method} with maxKeyLength 16,383, new chat requests`,
    setUp: () => ({
      ...versus(method, CHATS.make(COUNT), "none", { options: RAISED, rival: "our default" }),
      renew: CHATS.renew,
    }),
  },
]);

function withFloor(setup: Setup): Setup {
  setup.contenders["JSON.stringify alone"] = (value) => JSON.stringify(value);
  return setup;
}

type Provider = { toHashSync(data: Uint8Array<ArrayBuffer>): string };

function provider(a: Provider, b: Provider): Setup {
  return contest({
    inputs: [bytes(MIB)],
    bytes: MIB,
    contenders: {
      hashwright: (data) => a.toHashSync(data),
      "hashery 4": (data) => b.toHashSync(data),
    },
  });
}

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
    setUp: () => withFloor(versus("toHashSync", records(MANY), "none")),
  },
  {
    name: "toHashSync, repeated records",
    table: "headline",
    setUp: () => versus("toHashSync", records(1000), "all"),
  },
  {
    name: "toHash SHA-256, distinct records",
    table: "headline",
    setUp: () => newRecords(),
  },
  {
    name: "toHash with SHA2, distinct records",
    setUp: () => newRecords({ options: { providers: [new SHA2()] } }),
  },
  { name: "toNumberSync, repeated UUIDs", setUp: () => versus("toNumberSync", uuids(1000), "all") },
  {
    name: "toNumberSync murmur, UUIDs",
    setUp: () => versus("toNumberSync", uuids(MANY), "none", { algorithm: "murmur" }),
  },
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
  { name: "djb2, 1 MiB", setUp: () => provider(new ours.DJB2(), new theirs.DJB2()) },
  { name: "murmur, 1 MiB", setUp: () => provider(new ours.Murmur(), new theirs.Murmur()) },
  { name: "fnv1, 1 MiB", setUp: () => provider(new ours.FNV1(), new theirs.FNV1()) },
];
