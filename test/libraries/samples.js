// Values from real libraries, and Proxies with unusual traps. Each is made anew for every use, as
// reading one may change it.
import { Temporal } from "@js-temporal/polyfill";
import { DbNull } from "@prisma/client/runtime/client";
import { syncedStore } from "@syncedstore/core";
import * as arrow from "apache-arrow";
import axios, { AxiosHeaders } from "axios";
import { Decimal128, ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import NpmFormData from "form-data";
import { FormData as NodeFormData } from "formdata-node";
import { parse } from "graphql";
import { createDraft, enableMapSet, produce } from "immer";
import { Map as IMap, List, Record } from "immutable";
import { DateTime, Duration } from "luxon";
import { observable } from "mobx";
import mongoose from "mongoose";
import { FormData as FetchFormData, Headers as FetchHeaders } from "node-fetch";
import { createElement } from "react";
import { DataTypes, Sequelize } from "sequelize";
import { SvelteMap } from "svelte/reactivity";
import { Temporal as SmallTemporal } from "temporal-polyfill";
import { reactive, readonly, ref } from "vue";
import { z } from "zod";

enableMapSet();
const ID = "507f1f77bcf86cd799439011";
// A registry of its own, as a test that resets the modules makes this file run again.
const Document = new mongoose.Mongoose().model("Sample", new mongoose.Schema({ roles: [String] }));
const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });
const Row = sequelize.define("Row", { name: DataTypes.TEXT });
const mixed = () => ({ list: [1, { a: 2 }], ids: new Set([1]), byId: new Map([[1, "a"]]) });

export function arrowMap(entries) {
  const fields = ["key", "value"].map((name) => new arrow.Field(name, new arrow.Utf8()));
  const type = new arrow.Map_(new arrow.Field("entries", new arrow.Struct(fields)));
  return arrow.vectorFromArray([new Map(Object.entries(entries))], type).get(0);
}

export function formOf(Form, value) {
  const form = new Form();
  form.append("a", value);
  return form;
}

export const OBJECTS = {
  "an Arrow row": () => arrow.tableFromJSON([{ id: 1, n: "a" }]).get(0),
  "an Arrow row with two columns of one name": () =>
    arrow
      .tableFromJSON([{ a: 1, b: 2 }])
      .selectAt([0, 0])
      .get(0),
  "an Arrow map": () => arrowMap({ color: "red", size: "M" }),
  "an Arrow vector": () => arrow.vectorFromArray([1, 2]),
  "the root of a SyncedStore": () => {
    const store = syncedStore({ todos: [], settings: {} });
    store.todos.push({ title: "tea" });
    return store;
  },
  "a map in a SyncedStore": () => Object.assign(syncedStore({ map: {} }).map, { a: 1 }),
  "axios's headers": () => new AxiosHeaders({ a: "1" }),
  "axios.toFormData": () => axios.toFormData({ a: 1 }),
  "a form of form-data": () => new NpmFormData(),
  "a form of formdata-node": () => formOf(NodeFormData, "1"),
  "a form of node-fetch": () => formOf(FetchFormData, "1"),
  "node-fetch's headers": () => new FetchHeaders({ B: "1", a: "2" }),
  "bson's values": () => [new ObjectId(ID), new Decimal128("1.0")],
  dayjs: () => dayjs(0),
  "decimal.js": () => new Decimal("1.5"),
  "graphql's parse": () => parse("{ a }"),
  "an immer draft": () => createDraft({ list: [1] }),
  "an immer result": () => produce(mixed(), (draft) => void draft.ids.add(2)),
  "Immutable's collections": () => [IMap({ a: 1 }), List([1]), Record({ a: 1 })()],
  luxon: () => [DateTime.fromMillis(0, { zone: "utc" }), Duration.fromMillis(1)],
  "MobX's object": () => observable({ list: [1], a: { b: 2 } }),
  "MobX's collections": () => observable(mixed()),
  "a mongoose document": () => new Document({ _id: ID, roles: ["a"] }),
  "a mongoose array": () => new Document({ _id: ID, roles: ["a"] }).roles,
  "Prisma's DbNull": () => DbNull,
  "a React element": () => createElement("p", { id: 1 }),
  "a Sequelize row": () => Row.build({ name: "a" }),
  SvelteMap: () => new SvelteMap([[1, 2]]),
  Temporal: () => [Temporal, SmallTemporal].map((one) => one.PlainDate.from("2020-01-02")),
  "Vue's reactive": () => reactive(mixed()),
  "Vue's readonly": () => readonly(mixed()),
  "Vue's ref": () => ref(1),
  "a zod schema": () => z.object({ a: z.string() }),
  "zod's string": () => z.string(),
  "z.toJSONSchema": () => z.toJSONSchema(z.string()),
};

class Point {
  x = 1;
}
class Price extends Point {
  toJSON() {
    return "9.99";
  }
}
class Labelled extends Point {
  get [Symbol.toStringTag]() {
    return "Label";
  }
}

const TARGETS = {
  "an empty object": () => ({}),
  "a record": () => ({ a: 1 }),
  "a record with a toJSON": () => ({ a: 1, toJSON: () => 2 }),
  "a record with a tag": () => ({ a: 1, [Symbol.toStringTag]: "Label" }),
  "an instance": () => new Point(),
  "an instance with a toJSON": () => new Price(),
  "an instance with a tag": () => new Labelled(),
  "an array": () => Object.assign([1, 2], { total: 2 }),
  "a Map": () => new Map([[1, 2]]),
  "a Date": () => new Date(1),
  "an Error": () => new TypeError("no", { cause: 1 }),
  "a URL": () => new URL("a:b"),
  URLSearchParams: () => new URLSearchParams("a=1"),
  Headers: () => new Headers({ a: "1" }),
  "a typed array": () => Uint8Array.of(1, 2),
};

/** As reactive libraries do, so that the methods of built-ins work. */
function forward(target, key) {
  const value = target[key];
  return typeof value === "function" && key !== "constructor" ? value.bind(target) : value;
}

const supply = (name, value) => (target, key) => (key === name ? value : forward(target, key));

const TRAPS = {
  "forwards methods": { get: forward },
  "denies every key": { get: forward, has: () => false },
  "claims every key": { get: forward, has: () => true },
  "has own keys only": { get: forward, has: Object.hasOwn },
  "supplies a toJSON": { get: supply("toJSON", () => "supplied") },
  "hides its toJSON": { get: supply("toJSON", undefined) },
  "supplies a tag": { get: supply(Symbol.toStringTag, "Supplied") },
  "supplies errors": { get: supply("errors", "supplied") },
  "hides its prototype": { get: forward, getPrototypeOf: () => Object.prototype },
  "throws for a key that it lacks": {
    get(target, key) {
      if (key in target) return forward(target, key);
      throw new ReferenceError("No such key");
    },
  },
};

const PROXIES_AND_ENDLESS = Object.fromEntries(
  Object.entries(TRAPS).flatMap(([trap, handler]) =>
    Object.entries(TARGETS).map(([target, make]) => [
      `${target} in a Proxy that ${trap}`,
      () => new Proxy(make(), handler),
    ]),
  ),
);

// Every release loops for ever on this one.
export const { "a typed array in a Proxy that claims every key": endless, ...PROXIES } =
  PROXIES_AND_ENDLESS;
