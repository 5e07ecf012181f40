// Other libraries' objects: what must be refused, and whether a refusal's advice works.
import "reflect-metadata";
import { Crc64Nvme } from "@aws-sdk/crc64-nvme";
import { File as YogaFile } from "@whatwg-node/node-fetch";
import axios from "axios";
import { ObjectId } from "bson";
import { plainToInstance, Type } from "class-transformer";
import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import Decimal from "decimal.js";
import { eq, gt } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pg-proxy";
import fastify from "fastify";
import NpmFormData from "form-data";
import { Hashery } from "hashwright";
import { CRC64NVME } from "hashwright/algorithms";
import { canonical, fingerprintAsync } from "hashwright/canonical";
import { enableMapSet, freeze } from "immer";
import { Map as ImmutableMap, List } from "immutable";
import Long from "long";
import { DateTime } from "luxon";
import mongoose from "mongoose";
import { Op } from "sequelize";
import plugin from "tailwindcss/plugin.js";
import { In, LessThan, MoreThan, Not } from "typeorm";
import { expect, it } from "vitest";
import { markRaw, reactive } from "vue";
import winston from "winston";
import { z } from "zod";
import { refusalOf, textByAdvice } from "../support/advice.js";
import { noise } from "../support/data.js";
import { ofText } from "../support/oracles.js";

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

dayjs.extend(utc);
dayjs.extend(timezone);
const users = pgTable("users", { id: integer(), name: text() });
class SearchDto {}
Type(() => SearchDto)(SearchDto.prototype, "or");

it.each([
  ["dayjs", ...both(dayjs, 0, 1)],
  ["dayjs with zones", ...both((zone) => dayjs(0).tz(zone), "Europe/Paris", "Europe/Berlin")],
  [
    "luxon's DateTime",
    ...both((zone) => DateTime.fromMillis(0, { zone }), "Europe/Paris", "Europe/Berlin"),
  ],
  ["decimal.js", ...both((n) => new Decimal(n), "0.1", "0.10000000000000000001")],
  ["bson's ObjectId", ...both((digit) => new ObjectId(digit.repeat(24)), "0", "1")],
  ["Immutable's List", ...both(List, [1], [2])],
  ["TypeORM's values", ...both((n) => ({ id: Not(In([n])) }), 1, 2)],
  ["TypeORM's operators", ...both((operator) => ({ id: operator(1) }), LessThan, MoreThan)],
  ["Drizzle's values", ...both((n) => eq(users.id, n), 1, 2)],
  ["Drizzle's columns", ...both((column) => eq(users[column], 1), "id", "name")],
  ["Drizzle's operators", ...both((operator) => operator(users.id, 1), eq, gt)],
  [
    "class-transformer",
    ...both((search) => plainToInstance(SearchDto, { or: [{ search }] }), "a", "b"),
  ],
  ["winston's options", ...both((space) => winston.format.json({ space }), 1, 2)],
  [
    "Tailwind's plugins",
    ...both(
      (handler) => ({ plugins: [plugin(handler)] }),
      () => 1,
      () => 2,
    ),
  ],
])("the entries that are offered for %s tell two values apart", (_, one, other) => {
  const [text, again, another] = [one, one, other].map((make) => textByAdvice(make()));
  expect(text).toMatch(/^Accepted as .*Named\("(Instance|Source)"/);
  expect([again === text, another === text]).toEqual([true, false]);
});

it("Instance cannot tell winston's formats apart by their class, as the manual says", () => {
  const [json, simple] = [winston.format.json(), winston.format.simple()];
  expect(textByAdvice(json)).toBe('Accepted as Named("Instance",["Format",{"options":{}}])');
  expect(textByAdvice(simple)).toBe(textByAdvice(json));
});

it("tells a query of Drizzle to hash its SQL and parameters, and that works", () => {
  const query = (id) =>
    drizzle(() => expect.unreachable())
      .select()
      .from(users)
      .where(eq(users.id, id));
  expect(textByAdvice(query(1))).toMatch(/query builder, hash its SQL and parameters/);
  expect(() => new Hashery().toHashSync(query(1))).toThrow(/hash its SQL and parameters/);
  expect(canonical(query(1).toSQL())).not.toBe(canonical(query(2).toSQL()));
});

it("takes what Vue and zod have only marked", () => {
  for (const value of [markRaw({ a: 1 }), markRaw({}), z.toJSONSchema(z.string())]) {
    const json = JSON.stringify(value);
    expect(canonical(value, { keepOrder: true })).toBe(json);
    expect(new Hashery().toHashSync(value)).toBe(ofText("djb2", json));
  }
});

it("makes toHash refuse zod's checks and an invalid dayjs, and take Long and Vue's proxies", () => {
  const hashery = new Hashery();
  expect(() => hashery.toHashSync(z.number().min(1))).toThrow(/hidden field _zod/);
  expect(() => hashery.toHashSync({ to: dayjs("junk") })).toThrow(/toJSON gives null at \$\.to/);
  const value = [Long.fromInt(7), reactive({ list: [{}], dto: new SearchDto() })];
  expect(hashery.toHashSync(value)).toBe(ofText("djb2", JSON.stringify(value)));
});

it("says to digest an upload of GraphQL Yoga, and digest reads its bytes", async () => {
  const upload = new YogaFile(["abc"], "a.txt");
  expect(refusalOf(upload)).toMatch(/inherited state\. Hash it with hashery\.digest/);
  expect(await new Hashery().digest(upload)).toBe(ofText("SHA-256", "abc"));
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
