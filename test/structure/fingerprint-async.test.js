import fc from "fast-check";
import { XXH128 } from "hashwright/algorithms";
import { fingerprint, fingerprintAsync } from "hashwright/canonical";
import { expect, it, vi } from "vitest";
import { list } from "../support/data.js";
import { ofText } from "../support/oracles.js";
import { APART } from "./pairs.js";
import { blobOf, plain } from "./plain.js";

const sha256 = (text) => ofText("SHA-256", text);
const A = sha256("a");

it("writes a Blob by its type and a File by its name too, with SHA-256 under any provider", async () => {
  const value = [new Blob(["a"]), new File(["a"], 'é"', { type: "image/png", lastModified: 5 })];
  const text = `[Blob("","${A}"),File("é\\"","image/png","${A}")]`;
  expect(await fingerprintAsync(value, { strict: true })).toBe(sha256(text));
  expect(await fingerprintAsync(value, { provider: new XXH128(), length: 9 })).toBe(
    ofText("xxh128", text).slice(0, 9),
  );
});

it("gives what fingerprint gives for every value that it takes", async () => {
  const options = { encoding: "base64url", strict: false };
  expect(await Promise.all(APART.map((value) => fingerprintAsync(value, options)))).toEqual(
    APART.map((value) => fingerprint(value, options)),
  );
});

it("equals a plain recursion, with Blobs in Sets, as Map keys and in shared parts", async () => {
  const blob = fc.tuple(
    fc.constantFrom(..."abcdef"),
    fc.constantFrom("", "a/b"),
    fc.constantFrom(undefined, "n"),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.oneof(
        blob.map((parts) => blobOf(...parts)),
        fc.constantFrom(0, 5, 71, 5000, 70_000).map((n) => "x".repeat(n)),
      ),
      fc.array(tie("value"), { maxLength: 3 }).map((items) => [items, items]),
      fc.array(tie("value"), { maxLength: 4 }).map((members) => new Set(members)),
      fc
        .array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 })
        .map((pairs) => new Map(pairs)),
    ),
  }));
  const shared = { pad: "p".repeat(600), blob: blobOf("a") };
  await fc.assert(
    fc.asyncProperty(value, async (one) => (await fingerprintAsync(one)) === sha256(plain(one))),
    {
      examples: [
        [Array(300).fill(shared)],
        [["x".repeat(5e6), new Set(list(9, (i) => blobOf(`${i}`)))]],
      ],
    },
  );
});

it("reads the files of a FormData, and the Blobs that a replacer or types gives", async () => {
  const form = new FormData();
  form.append("note", "hi");
  form.append("file", new File(["a"], "a.txt"));
  expect(await fingerprintAsync(form, { strict: true })).toBe(
    sha256(`FormData(["file",File("a.txt","","${A}")],["note","hi"])`),
  );
  const replacer = vi.fn((_, value) => (value === 1 ? new Blob(["a"]) : value));
  const types = { Url: { is: (v) => v instanceof URL, read: () => new Blob(["a"]) } };
  expect(await fingerprintAsync([1, new URL("a:")], { replacer, types })).toBe(
    sha256(`[Blob("","${A}"),Named("Url",Blob("","${A}"))]`),
  );
  expect(replacer).toHaveBeenCalledTimes(3);
});

it("keys no Map by the names of a form, as V8 is slow with many long keys of one length", async () => {
  const [form, names] = [new FormData(), list(3, (i) => `${"n".repeat(16_384)}${i}`)];
  for (const name of names) form.append(name, new File(["a"], "a"));
  const set = vi.spyOn(Map.prototype, "set");
  const pending = fingerprintAsync(form);
  const keys = set.mock.calls.map(([key]) => key);
  set.mockRestore();
  expect(keys.filter((key) => names.includes(key))).toHaveLength(0);
  const pairs = names.map((name) => `["${name}",File("a","","${A}")]`);
  expect(await pending).toBe(sha256(`FormData(${pairs})`));
});

it("gives the path by which a form's getAll finds a refused file", () => {
  const names = fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(names, fc.nat(), fc.boolean(), (names, pick, keepOrder) => {
      const [form, at] = [new FormData(), pick % names.length];
      for (const [i, name] of names.entries()) form.append(name, i === at ? blobOf("a") : "text");
      const place = form.getAll(names[at]).findIndex((value) => value !== "text");
      const path = place === 0 ? `get("${names[at]}")` : `getAll("${names[at]}")[${place}]`;
      expect(() => fingerprint(form, { keepOrder })).toThrow(` at $.${path}. `);
    }),
  );
});

it("has read the value and the options by the time it returns", async () => {
  const [value, options] = [
    { set: new Set([blobOf("a"), blobOf("b")]), bytes: Uint8Array.of(1) },
    { length: 8 },
  ];
  const expected = sha256(plain(value)).slice(0, 8);
  const pending = fingerprintAsync(value, options);
  value.set.clear();
  value.bytes[0] = options.length = 2;
  fingerprint("x".repeat(1000));
  expect(await pending).toBe(expected);
});

/** Stands for a Blob whose reading can be watched. */
class Watched {
  #read;
  constructor(read) {
    this.#read = read;
  }
  get [Symbol.toStringTag]() {
    return "Blob";
  }
  get size() {
    return 1;
  }
  get type() {
    return "";
  }
  arrayBuffer() {}
  async *stream() {
    yield await this.#read();
  }
}

it("reads each Blob once, and only a few at a time", async () => {
  let [reads, open, most] = [0, 0, 0];
  async function read() {
    [reads, most] = [reads + 1, Math.max(most, ++open)];
    await new Promise(setImmediate);
    open--;
    return "a";
  }
  const blobs = list(200, () => new Watched(read));
  const text = `[${Array(200).fill(`Blob("","${A}")`)}]`;
  expect(await fingerprintAsync([blobs, blobs])).toBe(sha256(`[${text},${text}]`));
  expect([reads, most]).toEqual([200, 8]);
});

it("rejects with the path of a Blob that cannot be read, or with the signal's reason", async () => {
  const failing = new Watched(() => Promise.reject(new Error("gone")));
  await expect(fingerprintAsync({ files: [blobOf("a"), failing] })).rejects.toThrow(
    /Cannot read the Blob at \$\.files\[1\]\. .*changed or was removed/,
  );
  const [controller, reason] = [new AbortController(), new Error("stop")];
  const { signal } = controller;
  const stalled = fingerprintAsync(new Watched(() => new Promise(() => {})), { signal });
  controller.abort(reason);
  await expect(stalled).rejects.toBe(reason);
  await expect(fingerprintAsync(1, { signal })).rejects.toBe(reason);
  await expect(fingerprintAsync(1, { signal: {} })).rejects.toThrow(/signal must be/);
});

it.each(
  [
    [Promise.resolve(), /a Promise at \$\[0\]/],
    [new Blob([]).stream(), /ReadableStream object at \$\[0\]/],
    [Object.create(Blob.prototype), /Blob whose content cannot be reached at \$\[0\]/],
    [Object.assign(new File([], "a"), { path: "b/a" }), /field path would not count/],
    [new (class Upload extends File {})([], "a"), /instance of Upload/],
  ].map(([value, message]) => [message, () => value]),
)("refuses with %s", async (message, get) => {
  await expect(fingerprintAsync([get()], { strict: true })).rejects.toThrow(message);
});

it("does not give an entry of types the Blob that it has just returned", async () => {
  const types = { Bytes: { is: (v) => v instanceof Blob, read: (blob) => new Blob([blob]) } };
  const text = `Named("Bytes",Blob("","${sha256("abc")}"))`;
  for (const strict of [false, true]) {
    const file = new File(["abc"], "a.png", { type: "image/png" });
    expect(await fingerprintAsync(file, { strict, types })).toBe(sha256(text));
  }
});
