// Other libraries' objects: what must be refused, and whether a refusal's advice works.
import { Crc64Nvme } from "@aws-sdk/crc64-nvme";
import { File as YogaFile } from "@whatwg-node/node-fetch";
import axios from "axios";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import fastify from "fastify";
import NpmFormData from "form-data";
import { FormData as NodeFormData } from "formdata-node";
import { Hashery } from "hashwright";
import { CRC64NVME } from "hashwright/algorithms";
import { canonical, fingerprintAsync } from "hashwright/canonical";
import { enableMapSet, freeze } from "immer";
import { Map as ImmutableMap, List } from "immutable";
import { DateTime, Duration } from "luxon";
import mongoose from "mongoose";
import { FormData as FetchFormData } from "node-fetch";
import { Op } from "sequelize";
import { expect, it } from "vitest";
import { z } from "zod";
import { offersFor, offersThatWork, refusalOf } from "../support/advice.js";
import { noise } from "../support/data.js";
import { ofText } from "../support/oracles.js";
import { formOf } from "./samples.js";

it.each([
  ["form-data", () => new NpmFormData()],
  ["axios.toFormData", () => axios.toFormData({ a: 1 })],
])("refuses the form of %s, which has only the name of FormData", async (_, make) => {
  expect(() => canonical({ form: make() })).toThrow(/Cannot hash .* at \$\.form\./);
  await expect(fingerprintAsync(make())).rejects.toThrow(/Cannot hash/);
});

it("runs none of zod's lazy getters to classify a schema", () => {
  const schema = z.string();
  const before = Reflect.ownKeys(schema);
  const lenient = { strict: false };
  expect(canonical(schema, lenient)).toBe(canonical({ ...schema }, lenient));
  expect(Reflect.ownKeys(schema)).toEqual(before);
});

it("takes under strict a Map and a Set that immer has frozen", () => {
  enableMapSet();
  const state = freeze([new Map([[1, 2]]), new Set([1])], true);
  expect(Object.getOwnPropertyNames(state[0])).toContain("getOrInsertComputed");
  expect(canonical(state)).toBe("[Map{1:2},Set[1]]");
});

const both = (make, one, other) => [() => make(one), () => make(other)];

it.each([
  ["formdata-node", ...both((value) => formOf(NodeFormData, value), "1", "2")],
  ["node-fetch's FormData", ...both((value) => formOf(FetchFormData, value), "1", "2")],
  ["z.toJSONSchema", ...both(z.toJSONSchema, z.string(), z.number())],
  ["dayjs", ...both(dayjs, 0, 1)],
  ["luxon's DateTime", ...both(DateTime.fromMillis, 0, 1)],
  ["luxon's Duration", ...both(Duration.fromMillis, 0, 1)],
  ["decimal.js", ...both((n) => new Decimal(n), 1, 2)],
  ["bson's ObjectId", ...both((digit) => new ObjectId(digit.repeat(24)), "0", "1")],
  ["Immutable's List", ...both(List, [1], [2])],
])("each offer of strict for %s tells two values apart", (_, one, other) => {
  const offers = Object.keys(offersFor(one()));
  expect(offers).not.toEqual([]);
  expect(offersThatWork(one, other)).toEqual(offers);
});

it("says to digest an upload of GraphQL Yoga, and digest reads its bytes", async () => {
  const upload = new YogaFile(["abc"], "a.txt");
  expect(refusalOf(upload)).toMatch(/inherited state\. Hash it first with hashery\.digest/);
  expect(await new Hashery().digest(upload)).toBe(ofText("SHA-256", "abc"));
});

it.each([new Decimal(1), new ObjectId("0".repeat(24))])("offers the short form for %o", (value) => {
  const { name } = value.constructor;
  expect(refusalOf(value)).toContain(`its toJSON shows all of its state, types: { ${name} } is`);
});

it.each([dayjs(0), ImmutableMap({ a: 1 })])(
  "names no class that the user cannot write",
  (value) => {
    expect(refusalOf(value)).toMatch(/^Cannot hash an object/);
    expect(refusalOf(value)).not.toContain("instanceof");
  },
);

it("lets toHash take what has a toJSON, and Fastify's query and params", async () => {
  const [hashery, app] = [new Hashery(), fastify()];
  const Person = mongoose.model("Person", new mongoose.Schema({ roles: [String] }));
  const value = [new Decimal(1), dayjs(0), new Person({ roles: ["a"] })];
  expect(await hashery.toHash(value)).toBe(ofText("SHA-256", JSON.stringify(value)));
  for (const path of ["/", "/:id"]) {
    app.get(path, ({ query, params }) => hashery.toHash([query, params]));
  }
  expect((await app.inject("/")).body).toBe(ofText("SHA-256", "[{},{}]"));
  expect((await app.inject("/7?a=b")).body).toBe(ofText("SHA-256", '[{"a":"b"},{"id":"7"}]'));
});

it("makes toHash refuse a query with an operator of Sequelize, which fingerprint reads", () => {
  const queryOf = (owner) => [{ where: { [Op.or]: [{ owner }] } }];
  expect(() => new Hashery().toHashSync(queryOf("a"))).toThrow(/symbol key.*Use fingerprint/);
  expect(canonical(queryOf("a"))).toBe('[{"where":{Symbol("or"):[{"owner":"a"}]}}]');
});

it("offers no short form for a zod schema, as its fields do not show all of it", () => {
  expect(refusalOf(z.string())).toMatch(/Say what counts/);
  expect(offersFor(z.string())).toEqual({});
});

it.each([0, 1, 9, 8191, 8192, 300_001])(
  "gives the AWS SDK's CRC64NVME of %i bytes",
  async (length) => {
    const [bytes, theirs] = [noise(length), new Crc64Nvme()];
    theirs.update(bytes);
    const expected = Buffer.from(await theirs.digest()).toString("hex");
    for (const wasm of [true, false])
      expect(new CRC64NVME({ wasm }).toHashSync(bytes)).toBe(expected);
  },
);
