// Other libraries' objects: what must be refused, and whether a refusal's advice works.
import { Crc64Nvme } from "@aws-sdk/crc64-nvme";
import axios from "axios";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import NpmFormData from "form-data";
import { Location, parse } from "graphql";
import { CRC64NVME } from "hashwright/algorithms";
import { canonical, fingerprintAsync } from "hashwright/canonical";
import { Map as IMap, List } from "immutable";
import { DateTime, Duration } from "luxon";
import { createElement } from "react";
import { expect, it } from "vitest";
import { z } from "zod";
import { followAdvice } from "../support/advice.js";
import { noise } from "../support/data.js";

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
  expect(canonical(schema)).toBe(canonical({ ...schema }));
  expect(Reflect.ownKeys(schema)).toEqual(before);
});

const SCOPE = { Location, ObjectId, Decimal, DateTime, Duration, List, Map: IMap, M: dayjs };

it.each([
  ["graphql's parse", () => parse("{ a }"), () => parse("{ b }")],
  ["z.toJSONSchema", () => z.toJSONSchema(z.string()), () => z.toJSONSchema(z.number())],
  ["a React element", () => createElement("p", { id: 1 }), () => createElement("p", { id: 2 })],
  ["dayjs", () => dayjs(0), () => dayjs(1)],
  ["luxon's DateTime", () => DateTime.fromMillis(0), () => DateTime.fromMillis(1)],
  ["luxon's Duration", () => Duration.fromMillis(0), () => Duration.fromMillis(1)],
  ["decimal.js", () => new Decimal(1), () => new Decimal(2)],
  ["bson's ObjectId", () => new ObjectId("0".repeat(24)), () => new ObjectId("1".repeat(24))],
  ["Immutable's List", () => List([1]), () => List([2])],
])("each offer of strict for %s gives a text that shows the value", (_, one, other) => {
  const [texts, again, others] = [one, one, other].map((make) => followAdvice(make(), SCOPE));
  expect(texts.length).toBeGreaterThan(0);
  expect(again).toEqual(texts);
  expect(texts.filter((text) => others.includes(text))).toEqual([]);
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
