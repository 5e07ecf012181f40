import * as theirs from "hashery";
import * as ours from "hashwright";
import { SHA2 } from "hashwright/algorithms";
import { type Case, contest, MIB, type Setup } from "../case.js";
import { bytes, paths, records, uuids } from "../data.js";

type Method = "toHash" | "toHashSync" | "toNumberSync";

/** The same call on a default instance of each package. */
export function versus(
  method: Method,
  inputs: unknown[],
  algorithm?: "murmur",
  providers?: ours.HashProvider[],
): Setup {
  const options = algorithm && { algorithm };
  const [a, b] = [new ours.Hashery({ providers }), new theirs.Hashery()];
  return contest({
    inputs,
    isAsync: method === "toHash",
    contenders: {
      hashwright: (value) => a[method](value, options),
      "hashery 4": (value) => b[method](value, options),
    },
  });
}

function withoutCache(method: Method, inputs: unknown[]): Setup {
  const [without, usual] = [new ours.Hashery({ cache: false }), new ours.Hashery()];
  return contest({
    inputs,
    contenders: {
      hashwright: (value) => without[method](value),
      "our default": (value) => usual[method](value),
    },
  });
}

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

/** More than the cache holds, so every call misses. */
const MANY = 20_000;

export const core: Case[] = [
  {
    name: "toNumberSync, UUIDs",
    table: "headline",
    setUp: () => versus("toNumberSync", uuids(MANY)),
  },
  {
    name: "toNumberSync, user:123:profile",
    table: "headline",
    setUp: () => versus("toNumberSync", paths(MANY)),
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
    setUp: () => withFloor(versus("toHashSync", records(MANY))),
  },
  {
    name: "toHashSync, repeated records",
    table: "headline",
    setUp: () => versus("toHashSync", records(1000)),
  },
  {
    name: "toHash SHA-256, distinct records",
    table: "headline",
    setUp: () => versus("toHash", records(8000)),
  },
  {
    name: "toHash with SHA2, distinct records",
    setUp: () => versus("toHash", records(8000), undefined, [new SHA2()]),
  },
  { name: "toNumberSync, repeated UUIDs", setUp: () => versus("toNumberSync", uuids(1000)) },
  {
    name: "toNumberSync murmur, UUIDs",
    setUp: () => versus("toNumberSync", uuids(MANY), "murmur"),
  },
  { name: "toHash SHA-256, repeated records", setUp: () => versus("toHash", records(1000)) },
  {
    name: "toHashSync with cache: false, distinct records",
    setUp: () => withoutCache("toHashSync", records(MANY)),
  },
  {
    name: "toHashSync with cache: false, repeated records",
    setUp: () => withoutCache("toHashSync", records(1000)),
  },
  { name: "djb2, 1 MiB", setUp: () => provider(new ours.DJB2(), new theirs.DJB2()) },
  { name: "murmur, 1 MiB", setUp: () => provider(new ours.Murmur(), new theirs.Murmur()) },
  { name: "fnv1, 1 MiB", setUp: () => provider(new ours.FNV1(), new theirs.FNV1()) },
];
