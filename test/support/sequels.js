// Code that continues the manual's examples, and shows what each is for. It is listed by the page,
// and then by a text that the example has in it.

const IS_EQUAL = `import { isEqual } from "hashwright/canonical";`;
const STRICT = `${IS_EQUAL} const options = { types }, lenient = { strict: false };`;

const libraries = {
  isRef: `${STRICT}
import { fingerprint } from "hashwright/canonical";
import { enableMapSet, produce } from "immer";
import { observable, toJS } from "mobx";
import { computed, reactive, ref } from "vue";
const count = ref(0);
count.value = 1;
isEqual(count, ref(1), options); // => true
isEqual(computed(() => count.value * 2), ref(2), options); // => true
isEqual(reactive({ count, ids: new Set([1]) }), { count: 1, ids: new Set([1]) }, options); // => true
isEqual(observable.map({ a: 1, b: 2 }), observable.map({ b: 2, a: 1 }), options); // => true
isEqual(observable.set([1, 2]), observable.set([2, 1]), options); // => true
isEqual(observable({ list: [1] }), { list: [1] }, options); // => true
const cart = (price) => observable({ price, get total() { return 2 * this.price; } });
fingerprint(cart(1), options); // throws: TypeError: Cannot hash an object at $. Under strict it is refused, as its field total
isEqual(toJS(cart(1)), { price: 1 }, options); // => true
enableMapSet();
let during;
const next = produce({ tags: new Set(["a"]) }, (draft) => {
  draft.tags.add("b");
  during = fingerprint(draft, { replacer });
});
during === fingerprint(next, { replacer }); // => true`,

  isOrdered: `${STRICT}
const { List, Map: IMap, OrderedSet, Set: ISet } = Immutable;
const [one, two] = [IMap([[{ id: 1 }, "x"]]), IMap([[{ id: 2 }, "x"]])];
isEqual(one, two, lenient); // => true
isEqual(one, two, options); // => false
isEqual(ISet([1, List([2])]), ISet([List([2]), 1]), options); // => true
isEqual(OrderedSet([1, 2]), OrderedSet([2, 1]), options); // => false`,

  isDayjs: `${STRICT}
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
dayjs.extend(utc);
dayjs.extend(timezone);
const [paris, tokyo] = ["Europe/Paris", "Asia/Tokyo"].map((zone) => dayjs(0).tz(zone));
isEqual(paris, tokyo, lenient); // => true
isEqual(paris, tokyo, options); // => false
isEqual(paris, dayjs(0).tz("Europe/Paris"), options); // => true
const at = (zone) => DateTime.fromMillis(0, { zone });
isEqual(at("Europe/Paris"), at("Europe/Berlin"), lenient); // => true
isEqual(at("Europe/Paris"), at("Europe/Berlin"), options); // => false`,

  PrismaNull: `${STRICT}
const where = (equals) => ({ meta: { equals } });
isEqual(where(DbNull), where(JsonNull), lenient); // => true
isEqual(where(DbNull), where(JsonNull), options); // => false
isEqual(where(AnyNull), where(AnyNull), options); // => true`,

  readDocument: `${STRICT}
import { Decimal128, ObjectId } from "bson";
const id = "507f1f77bcf86cd799439011";
isEqual(new ObjectId(id), new mongoose.Types.ObjectId(id), options); // => true
isEqual(new Decimal128("1.0"), new Decimal128("1.1"), options); // => false
const Person = mongoose.model("Person", new mongoose.Schema({ name: String, roles: [String] }));
const person = (name) => new Person({ _id: id, name, roles: ["a"] });
isEqual(person("Ada"), person("Ada"), options); // => true
isEqual(person("Ada"), person("Bob"), options); // => false
const shown = { _id: false, toObject: { getters: true, useProjection: true } };
const masked = () => ({ pin: { type: String, get: () => "***" }, salt: { type: String, select: false } });
const schema = new mongoose.Schema({ ...masked(), spare: new mongoose.Schema(masked(), shown) }, shown);
schema.virtual("readAt").get(Math.random);
const Card = mongoose.model("Card", schema);
const cards = ["1", "2"].flatMap((n) => [{ pin: n }, { salt: n }, { spare: { pin: n } }, { spare: { salt: n } }]);
const Note = mongoose.model("Note", new mongoose.Schema({ a: Number, tags: Object }, { _id: false }));
isEqual(new Note({ a: 1, tags: {} }), new Note({ a: 1 }), options); // => false
cards.map((a) => cards.filter((b) => isEqual(new Card(a), new Card(b), options)).length); // => cards.map(() => 1)`,

  readRow: `${STRICT}
import { DataTypes, Sequelize } from "sequelize";
// Rows can be built with no database driver.
const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });
const [User, Team] = ["User", "Team"].map((name) => sequelize.define(name, { name: DataTypes.TEXT }));
isEqual(User.build({ name: "a" }), Team.build({ name: "a" }), lenient); // => true
isEqual(User.build({ name: "a" }), Team.build({ name: "a" }), options); // => false
isEqual(User.build({ name: "a" }), User.build({ name: "b" }).set("name", "a"), options); // => true
const inSchema = (schema) => User.schema(schema).build({ name: "a" });
isEqual(inSchema("a"), inSchema("b"), options); // => false
isEqual(inSchema("a"), inSchema("a"), options); // => true`,

  $ZodType: `${STRICT}
const [city, country] = ["A city", "A country"].map((text) => z.string().describe(text));
isEqual(city, country, lenient); // => true
isEqual(city, country, options); // => false
isEqual(z.object({ city }), z.object({ city: country }), options); // => false
isEqual(z.object({ city }), z.object({ city }), options); // => true
import * as mini from "zod/mini";
import * as zod3 from "zod/v3";
const [text, maybe] = [z.string(), z.string().optional()];
const fields = (a, b) => isEqual(z.object(a), z.object(b), options);
fields({ a: city.pipe(text) }, { a: country.pipe(text) }); // => false
fields({ a: text.prefault("x") }, { a: text.prefault("y") }); // => false
fields({ a: z.stringbool() }, { a: z.boolean() }); // => false
fields({ a: maybe, b: maybe }, { b: maybe, a: maybe }); // => false
fields({ a: z.stringbool() }, { a: text }); // => false
const described = (description) => mini.object({ a: mini.string().register(z.globalRegistry, { description }) });
isEqual(described("A city"), described("A city"), options); // => true
isEqual(described("A city"), described("A country"), options); // => false
isEqual(text.trim(), text, options); // => true
isEqual(zod3.object({}), 1, options); // throws: TypeError: Cannot hash an instance of ZodObject
isEqual(text.transform(Number), 1, options); // throws: Error: Transforms cannot`,

  keyOfCall: `
const url = "https://example.com/";
const calls = [
  [url],
  [url + "a"],
  [new URL(url + "b")],
  [url, { method: "DELETE" }],
  [url, { headers: { authorization: "a" } }],
  [url, { headers: new Headers({ authorization: "b" }) }],
  ...['{"a":1,"b":1}', '{"b":1,"a":1}', Uint8Array.of(1), Uint8Array.of(2)].map((body) => [url, { method: "POST", body }]),
  ...["a=1&b=1", "b=1&a=1"].map((query) => [url, { method: "POST", body: new URLSearchParams(query) }]),
];
new Set(calls.map((call) => keyOfCall(...call))).size; // => calls.length
keyOfCall(url, { headers: { A: "1" } }); // => keyOfCall(url, { method: "GET", headers: [["a", "1"]], signal: AbortSignal.abort() })
keyOfCall(new Request(url)); // throws: TypeError: Cannot hash
keyOfCall(url, { body: new Blob(["a"]) }); // throws: TypeError: Cannot hash
keyOfCall(url, { body: new Blob(["a"]).stream() }); // throws: TypeError: Cannot hash`,

  isOption: `${STRICT}
const secrets = ["a", "b"].map((text) => Option.some(Redacted.make(text)));
isEqual(...secrets, options); // => false
isEqual(Redacted.make("a"), Redacted.make("a"), options); // => true
isEqual(Redacted.make("a"), Redacted.make("b")); // throws: TypeError: Cannot hash
isEqual(Option.some(1), Option.some(2), options); // => false
isEqual(Option.some(undefined), Option.none(), options); // => false
isEqual(Option.some(Option.some(1)), Option.some(Option.some(1)), options); // => true`,

  YMap: `${STRICT}
const [ours, theirs, loaded] = [new Y.Doc(), new Y.Doc(), new Y.Doc()];
const cart = (doc) => doc.getMap("cart");
cart(ours).set("tea", Y.Array.from([1, new Y.Text("green")]));
cart(theirs).set("jam", 2);
for (const [to, from] of [[ours, theirs], [theirs, ours], [loaded, ours]]) Y.applyUpdate(to, Y.encodeStateAsUpdate(from));
JSON.stringify(loaded); // => "{}"
isEqual([...cart(ours).keys()], [...cart(theirs).keys()]); // => false
[theirs, loaded].map((doc) => isEqual(cart(ours), cart(doc), options)); // => [true, true]
isEqual(cart(ours), cart(theirs), { ...options, keepOrder: true }); // => false
cart(theirs).get("tea").get(1).format(0, 1, { bold: true });
isEqual(cart(ours), cart(theirs), options); // => false
isEqual(new Y.Map([["a", 1]]), new Y.Map(), options); // => true`,
};

const recipes = {
  createCache: `
import { hash } from "node:crypto";
let queries = 0;
const search = memoize("a:b", async () => ++queries);
await search({ tags: new Set(["a", "b"]), page: 1 }); // => 1
await search({ tags: new Set(["a", "b"]), page: 1 }); // => 1
await search({ page: 1, tags: new Set(["c"]) }); // => 2
await search({ page: 1, tags: new Set(["c"]) }, "more"); // => 3
await cache.get("a%3Ab:" + hash("sha256", '[{"page":1,"tags":Set["c"]}]')); // => 2
[await search({}), await search({ org: undefined })]; // => [4, 5]
[await search({ sort: { a: 1, b: 1 } }), await search({ sort: { b: 1, a: 1 } })]; // => [6, 7]
const refusal = search(new (class Dto { id = 1; })());
await refusal; // throws: TypeError: Cannot hash an instance of Dto
const [pageOf, query] = [memoize("page", async ({ page }) => page), { page: 1 }];
const pending = pageOf(query);
query.page = 2;
[await pending, await pageOf({ page: 1 })]; // => [2, 2]`,

  keyOfForm: `
const sent = new FormData();
sent.append("note", "a\\nb");
sent.append("photo", new File(["abc"], "me"));
(await keyOfForm(sent)) === (await keyOfForm(await new Response(sent).formData())); // => true`,

  reversed: `
import { StorageCRC64Calculator } from "@azure/storage-common";
await StorageCRC64Calculator.init();
[...new StorageCRC64Calculator().final(Buffer.from("123456789"), 9)]; // => [...reversed]`,

  PartNumber: `
import { hash as digestOf } from "node:crypto";
Math.floor((10_000 * partSize) / 1e9); // => 52
const sizes = [];
for await (const { PartNumber, Body } of partsOf(new Blob([]))) sizes.push([PartNumber, Body.length]);
sizes; // => [[1, 0]]
await etagOf(new Blob([])); // => '"' + digestOf("md5", digestOf("md5", "", "buffer")) + '-1"'
const file = new Blob(["A", "B", "C"].map((letter) => letter.repeat(partSize)));
(await partsOf(file).next()).value.ChecksumSHA256; // => "275VF5loJr1YYawit0XSHREhkFXYkkPKGuoK0x9VKxI="
await etagOf(file); // => '"b2add96cc9702bbf4efb0ccdfc6b7747-3"'`,

  digestsOf: `
import { hash } from "node:crypto";
import { createReadStream, readFileSync } from "node:fs";
import { MD5 } from "hashwright/algorithms";
const [names, bytes] = [["sha256", "md5", "sha1"], readFileSync("package-lock.json")];
await digestsOf(createReadStream("package-lock.json"), names); // => names.map((name) => hash(name, bytes))
await digestsOf(new Blob([bytes]).stream(), names); // => names.map((name) => hash(name, bytes))
await digestsOf(new Blob([bytes]).stream(), ["sha256", "md4"]); // throws: Error: Invalid algorithm 'md4'
await digestsOf(new Blob(["abc"]).stream(), [new MD5(), "crc32"]); // => ["900150983cd24fb0d6963f7d28e17f72", "352441c2"]
const inputs = ["", "abc", Buffer.alloc(1e6, bytes)];
await Promise.all(inputs.map((input) => digestsOf(input, names))); // => inputs.map((input) => names.map((name) => hash(name, input)))
await digestsOf(new Blob([bytes]), names); // => names.map((name) => hash(name, bytes))
await digestsOf("abc", ["sha256", "md4"]); // throws: Error: Invalid algorithm 'md4'`,

  treeOf: `
import { hash } from "node:crypto";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
const folder = await mkdtemp(join(tmpdir(), "example-"));
await mkdir(join(folder, "src"));
await writeFile(join(folder, "src", "cafe\\u0301.txt"), "abc");
await fingerprintOf(folder); // => hash("sha256", 'Map{"src":Map{"caf\\u00e9.txt":"' + hash("sha256", "abc") + '"}}')
await rm(folder, { recursive: true });`,

  // The values are GitHub's published example.
  isSigned: `
const header = "sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17";
headerFor("Hello, World!"); // => header
isSigned("Hello, World!", header); // => true
isSigned("Hello, World?", header); // => false
isSigned("Hello, World!", null); // => false`,

  isAdmitted: `
const admitted = Array.from({ length: 50_000 }, (_, i) => "user:" + i).filter(isAdmitted);
(admitted.length / 50_000).toFixed(2); // => "0.10"
(admitted.filter((user) => armOf(user) === "A").length / admitted.length).toFixed(1); // => "0.5"`,

  unleash: `
import { normalizedStrategyValue } from "unleash-client/lib/strategy/util.js";
const bucketsOf = (id) => [unleash.toNumberSync("g:" + id, { min: 1, max: 100 }), normalizedStrategyValue(id, "g")];
Array.from({ length: 5000 }, (_, i) => bucketsOf("user:" + i)).filter(([ours, theirs]) => ours !== theirs); // => []
bucketsOf("zoë"); // => [38, 7]`,
};

const placement = {
  isTreated: `
const users = Array.from({ length: 10_000 }, (_, i) => "user:" + i);
const [early, later] = [10, 50].map((percent) => users.filter((user) => isTreated(user, percent)));
[early, later].map(({ length }) => Math.round(length / 100)); // => [10, 50]
early.every((user) => isTreated(user, 50)); // => true
const armsAt = (a, b) => new Rendezvous({ a, b, off: 100 - a - b });
const [start, lopsided, doubled] = [armsAt(10, 10), armsAt(30, 10), armsAt(20, 20)];
const inB = Array.from({ length: 500_000 }, (_, i) => "user:" + i).filter((user) => start.pick(user) === "b");
// In theory it is one in six.
Math.abs(inB.filter((user) => lopsided.pick(user) === "a").length / inB.length - 0.17) < 0.01; // => true
users.filter((user) => start.pick(user) !== "off" && start.pick(user) !== doubled.pick(user)); // => []
import { Hashery } from "hashwright";
const [ids, hashery, halves] = [users.map((_, i) => i), new Hashery(), new Rendezvous(["a", "b"])];
const shareSplitBy = (place) => (ids.filter((id) => place(id) !== place(String(id))).length / ids.length).toFixed(1);
[(id) => halves.pick(id), (id) => hashery.toNumberSync(id, { max: 1 })].map(shareSplitBy); // => ["0.5", "0.5"]`,

  previous: `
const before = new Rendezvous(["a", "b", "c"]);
const keys = Array.from({ length: 1000 }, (_, i) => "key:" + i);
keys.some((key) => stores.pick(key) === "added"); // => true
keys.map((key) => stores.rank(key, 2)[stores.pick(key) === "added" ? 1 : 0]); // => keys.map((key) => before.pick(key))`,
};

const migrating = {
  oldNumberOf: `
const shards = await Promise.all(Array.from({ length: 50_000 }, (_, i) => oldNumberOf("user:" + i, 0, 15)));
// In theory it is 99.74%: a double keeps only the top 53 of the 64 bits.
Math.abs(shards.filter((shard) => shard === 0).length / shards.length - 0.9974) < 0.001; // => true`,

  keysOnly: `${IS_EQUAL}
isEqual({ id: 1 }, { id: [2] }, { replacer: keysOnly }); // => true
isEqual({ id: 1 }, { key: 1 }, { replacer: keysOnly }); // => false`,

  Bag: `${IS_EQUAL}
isEqual([1, [2, 3], 1], [[3, 2], 1, 1], { types: { Bag } }); // => true
isEqual([1, 1, 2], [1, 2, 2], { types: { Bag } }); // => false
isEqual([1, 2], [2, 1], { types: { Bag }, keepOrder: true }); // => false`,

  listIds: `
[await listIds(new Set([1])), await listIds(new Set([2]))]; // => [[1], [2]]
const byDefault = new Cacheable().wrap(async (ids) => [...ids]);
[await byDefault(new Set([1])), await byDefault(new Set([2]))]; // => [[1], [1]]`,
};

/** The digests of "" and of "abc", by a hasher, and then of "abc" in a Blob. */
const DIGESTS = `
import { Hashery } from "hashwright";
const [hashery, options] = [new Hashery(), { algorithm: provider, maxLength: 16 }];
const hasher = hashery.createHasherSync(options);
[hasher.digest(), hasher.update("abc").digest(), await hashery.digest(new Blob(["abc"]), options)];`;

const providers = {
  fromNoble: `${DIGESTS} // => ["af1349b9f5f9a1a6", "6437b3ac38465133", "6437b3ac38465133"]`,
  fromHashWasm: `${DIGESTS} // => ["ef46db3751d8e999", "44bc2cf5ad770999", "44bc2cf5ad770999"]`,
};

const canonical = {
  Bytes: `
import { canonical, fingerprint } from "hashwright/canonical";
canonical(Buffer.from("abc"), { types }).slice(0, 23); // => 'Named("Bytes","ba7816bf'
fingerprint({ video: new Uint8Array(100_000_000) }, { types }).length; // => 64`,
};

const streams = {
  checksumOf: `
import { hash } from "node:crypto";
const [bytes, shares] = [Buffer.alloc(300_000, "a"), []];
await checksumOf(new File([bytes], "a"), (share) => shares.push(share)); // => hash("sha256", bytes)
[shares.length > 1, shares.at(-1)]; // => [true, 1]`,
  createDigestStream: `
import { devNull } from "node:os";
(await save(Readable.from([Buffer.from("hello")]), devNull)).slice(0, 8); // => "2cf24dba"`,
  "function watch": `
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
const stream = Readable.from([Buffer.from("hello")]);
const [digest, read] = await Promise.all([watch(stream), text(stream)]);
[digest.slice(0, 8), read]; // => ["2cf24dba", "hello"]`,
};

const algorithms = {
  // What the page's prose says of djb2's collisions, and of Dropbox's content_hash.
  XXH128: `
const ids = Array.from({ length: 1000 }, (_, i) => i.toString(36));
ids.length - new Set(ids.map((id) => new Hashery().toHashSync(id))).size; // => 207
const countCut = (algorithm) => new Set(ids.map((_, i) => new Hashery().toHashSync("user:" + i, { algorithm, maxLength: 4 }))).size;
["djb2", "murmur"].map(countCut); // => [8, 993]
import { hash } from "node:crypto";
import { Multipart, SHA2 } from "hashwright/algorithms";
const algorithm = new Multipart(new SHA2(), { partSize: 4 * 2 ** 20 });
await hashery.digest(new Blob(["abc"]), { algorithm }); // => hash("sha256", hash("sha256", "abc", "buffer"))`,
};

export const SEQUELS = Object.fromEntries(
  Object.entries({
    libraries,
    recipes,
    placement,
    migrating,
    providers,
    canonical,
    streams,
    algorithms,
  }).map(([name, sequels]) => [`docs/${name}.md`, sequels]),
);
