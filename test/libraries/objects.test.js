// Other libraries' objects: what must be refused, and whether a refusal's advice works.
import { Crc64Nvme } from "@aws-sdk/crc64-nvme";
import { File as YogaFile } from "@whatwg-node/node-fetch";
import axios from "axios";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import NpmFormData from "form-data";
import { FormData as NodeFormData } from "formdata-node";
import { Hashery } from "hashwright";
import { CRC64NVME } from "hashwright/algorithms";
import { canonical, fingerprintAsync } from "hashwright/canonical";
import { enableMapSet, freeze } from "immer";
import { List } from "immutable";
import { DateTime, Duration } from "luxon";
import { FormData as FetchFormData } from "node-fetch";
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
  expect(canonical(schema)).toBe(canonical({ ...schema }));
  expect(Reflect.ownKeys(schema)).toEqual(before);
});

it("takes under strict a Map and a Set that immer has frozen", () => {
  enableMapSet();
  const state = freeze([new Map([[1, 2]]), new Set([1])], true);
  expect(Object.getOwnPropertyNames(state[0])).toContain("getOrInsertComputed");
  expect(canonical(state, { strict: true })).toBe("[Map{1:2},Set[1]]");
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

it("points a zod schema to its library's export, as its fields do not show all of it", () => {
  expect(refusalOf(z.string())).toMatch(/its library can export/);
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
