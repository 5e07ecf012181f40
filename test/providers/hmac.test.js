import { createHmac, createSecretKey } from "node:crypto";
import { inspect } from "node:util";
import fc from "fast-check";
import { Hashery } from "hashwright";
import { HMAC } from "hashwright/algorithms";
import { describe, expect, it } from "vitest";
import { anyText } from "../support/data.js";
import { HMAC_KEY, oracles } from "../support/oracles.js";

const ONE = Buffer.from("1");

const oracle = (key, data, encoding = "hex") =>
  createHmac("sha256", key).update(data).digest(encoding);

it("takes any key, shorter or longer than a block", () => {
  const keys = fc
    .oneof(anyText(200), fc.uint8Array({ maxLength: 200, size: "max" }))
    .filter((key) => key.length > 0);
  fc.assert(
    fc.property(
      keys,
      anyText(),
      (key, text) => new HMAC(key).hashTextSync(text) === oracle(key, text),
    ),
  );
});

it("copies its key", () => {
  const key = Buffer.from("key");
  const provider = new HMAC(key);
  key.fill(0);
  expect(provider.hashTextSync("a")).toBe(oracle("key", "a"));
});

it.each([[undefined], [""], [new Uint8Array(0)], [31337], [["hunter2"]], ["SHA-256", "hunter2"]])(
  "refuses the arguments %j without showing them",
  (...args) => {
    expect(() => new HMAC(...args)).toThrow(
      /^(The key of an HMAC must|HMAC takes the key first)[^\d]*$/,
    );
  },
);

it("refuses a key in the place where createHmac takes it", () => {
  const key = Buffer.from("hunter2");
  for (const given of [key, key.buffer, new DataView(key.buffer), createSecretKey(key)]) {
    expect(() => new HMAC("sha256", given)).toThrow(/^HMAC takes the key first/);
  }
});

it("signs text and bytes in each encoding, and verifies that", () => {
  const provider = new HMAC("key");
  const encodings = fc.constantFrom(undefined, "hex", "base64", "base64url");
  fc.assert(
    fc.property(fc.oneof(anyText(), fc.uint8Array()), encodings, (data, encoding) => {
      const signature = provider.sign(data, { encoding });
      expect(signature).toBe(oracle("key", data, encoding));
      expect(provider.verify(data, signature, { encoding })).toBe(true);
    }),
  );
  expect(() => provider.sign({ a: 1 })).toThrow(/data must be a string or/);
  expect(() => provider.sign("a", { encoding: "utf8" })).toThrow(/encoding must be/);
});

it("verifies as before in a subclass that has a sign of its own", () => {
  class Webhook extends HMAC {
    sign = (body) => `sha256=${this.hashTextSync(body)}`;
  }
  expect(new Webhook("key").verify("a", oracle("key", "a"))).toBe(true);
});

it("is named after its algorithm, or as asked", () => {
  const names = [undefined, { algorithm: "sha512" }, { name: "tenant" }].map(
    (options) => new HMAC("k", options).name,
  );
  expect(names).toEqual(["HMAC-SHA-256", "HMAC-SHA-512", "tenant"]);
  expect(() => new HMAC("k", { algorithm: "md5" })).toThrow(/algorithm must be/);
  expect(() => new HMAC("k", { name: "" })).toThrow(/name must be/);
});

it("shows neither its key nor its input, and uses no cache", async () => {
  const provider = new HMAC("hunter2", { name: "keyed" });
  const hashery = new Hashery({
    providers: [provider],
    defaultAlgorithm: "keyed",
    defaultAlgorithmSync: "keyed",
  });
  expect(hashery.toHashSync("ada")).toBe(oracle("hunter2", '"ada"'));
  expect(await hashery.toHash("ada")).toBe(oracle("hunter2", '"ada"'));
  const shown =
    inspect(hashery, { showHidden: true, depth: null, getters: true }) + JSON.stringify(provider);
  expect(shown).not.toMatch(/hunter2|ada"|104,\s+117|68 75 6e/);
  expect(hashery.cache.size).toBe(0);
  hashery.cache.set('keyed:"ada"', "00");
  hashery.providers.add(new HMAC("other", { name: "keyed" }));
  expect(hashery.toHashSync("ada")).toBe(oracle("other", '"ada"'));
});

describe.each([undefined, "base64", "base64url"])("verify with the encoding %s", (encoding) => {
  const provider = new HMAC("key");
  const right = oracle("key", "Zoë", encoding);

  it("accepts the digest of text or bytes", () => {
    for (const data of ["Zoë", Buffer.from("Zoë")])
      expect(provider.verify(data, right, { encoding })).toBe(true);
    expect(provider.verify("Zoë", right.toUpperCase(), { encoding })).toBe(!encoding);
  });

  it("accepts the raw digest, in any kind of bytes", () => {
    const raw = Buffer.from(oracle("key", "Zoë"), "hex");
    const { buffer } = Uint8Array.of(7, ...raw);
    for (const digest of [
      raw,
      buffer.slice(1),
      new DataView(buffer, 1),
      new Uint32Array(buffer.slice(1)),
    ])
      expect(provider.verify("Zoë", digest, { encoding })).toBe(true);
    expect(provider.verify("Zoe", raw, { encoding })).toBe(false);
  });

  it("is false for other bytes", () => {
    const raw = Buffer.from(oracle("key", "Zoë"), "hex");
    const detached = new Uint8Array(raw);
    structuredClone(detached, { transfer: [detached.buffer] });
    const others = [
      ...Array.from(raw, (_, i) => raw.map((byte, j) => (i === j ? byte ^ 1 : byte))),
      ...[0, 28, 31].map((length) => raw.subarray(0, length)),
      ...[1, 4].map((more) => Buffer.concat([raw, Buffer.alloc(more)])),
      Buffer.from(right),
      detached,
      [...raw],
      raw.toJSON(),
      32,
    ];
    expect(others.filter((digest) => provider.verify("Zoë", digest, { encoding }))).toEqual([]);
  });

  it("is false for anything else", () => {
    const changed = [...right].map(
      (char, i) => right.slice(0, i) + (char === "0" ? "1" : "0") + right.slice(i + 1),
    );
    const wide = String.fromCharCode(right.charCodeAt(0) + 256) + right.slice(1);
    const others = [
      "",
      right.replace(/.=*$/, ""),
      `${right.replace(/=+$/, "")}==`,
      right.slice(0, 16),
      `${right}00`,
      ` ${right}`,
      wide,
      undefined,
      null,
      [right],
    ];
    expect(
      [...changed, ...others].filter((digest) => provider.verify("Zoë", digest, { encoding })),
    ).toEqual([]);
    expect(provider.verify("Zoe", right, { encoding })).toBe(false);
  });
});

it.each(["base64", "base64url"])("verify takes %s with or without padding", (encoding) => {
  for (const [algorithm, padding] of Object.entries({
    "SHA-256": "=",
    "SHA-384": "",
    "SHA-512": "==",
  })) {
    const bare = Buffer.from(oracles[`HMAC-${algorithm}`]("a"), "hex")
      .toString(encoding)
      .replace(/=+$/, "");
    const verify = (digest) => new HMAC(HMAC_KEY, { algorithm }).verify("a", digest, { encoding });
    expect([bare, bare + padding, `${bare + padding}=`].map(verify)).toEqual([true, true, false]);
  }
});

it("gives each of two digests the key that was registered at its call", async () => {
  const hashery = new Hashery();
  const sign = (key) => {
    hashery.providers.add(new HMAC(key));
    return hashery.digest(new Blob(["abc"]), { algorithm: "HMAC-SHA-256" });
  };
  const digests = await Promise.all([sign("key"), sign("other")]);
  expect(digests).toEqual([oracle("key", "abc"), oracle("other", "abc")]);
});

describe("beside other algorithms", () => {
  it.each([
    ["defaultAlgorithm", "defaultAlgorithmSync", "Sync", "djb2"],
    ["defaultAlgorithmSync", "defaultAlgorithm", "", "SHA-256"],
  ])(
    "as the %s, it is not passed over until %s is set",
    async (keyed, other, suffix, algorithm) => {
      const provider = new HMAC("key");
      for (const given of [provider.name, provider]) {
        const hashery = new Hashery({ providers: [provider], [keyed]: given });
        for (const method of ["toHash", "toNumber", "digest"]) {
          await expect(async () => hashery[method + suffix]("ada")).rejects.toThrow(
            `Name an algorithm, or set ${other}.`,
          );
        }
        expect(hashery.cache.size).toBe(0);
        expect(await hashery[`toHash${suffix}`](1, { algorithm })).toBe(oracles[algorithm](ONE));
        hashery[other] = algorithm;
        expect(await hashery[`toHash${suffix}`](1)).toBe(oracles[algorithm](ONE));
      }
    },
  );

  it("leaves no call to our defaults while it is registered", async () => {
    const hashery = new Hashery({ providers: [new HMAC("key")] });
    const refusesAll = async () => {
      for (const method of [
        "toHash",
        "toHashSync",
        "toNumber",
        "toNumberSync",
        "digest",
        "createHasher",
      ]) {
        await expect(async () =>
          hashery[method](...(method === "createHasher" ? [] : ["ada"])),
        ).rejects.toThrow(/^Name an algorithm.*keyed provider/);
      }
    };
    await refusesAll();
    hashery.defaultAlgorithm = "HMAC-SHA-256";
    expect(await hashery.toHash(1)).toBe(oracle("key", "1"));
    hashery.defaultAlgorithm = undefined;
    await refusesAll();
    hashery.providers.remove("HMAC-SHA-256");
    expect(await hashery.toHash(1)).toBe(oracles["SHA-256"](ONE));
  });

  it("lets no unknown name fall back while it is registered", async () => {
    const hashery = new Hashery({ providers: [new HMAC("key", { name: "tenant-1" })] });
    const options = { algorithm: "tenant-2", fallback: true };
    for (const method of ["toHash", "toHashSync", "toNumber", "toNumberSync", "digest"]) {
      await expect(async () => hashery[method]("a", options)).rejects.toThrow(/keyed provider/);
    }
    hashery.providers.remove("tenant-1");
    hashery.on("warn", () => {});
    expect(await hashery.toHash(1, options)).toBe(oracles["SHA-256"](ONE));
  });

  it("is found by a name of the user's only exactly, and by ours in any spelling", () => {
    const providers = [new HMAC("a", { name: "key-1-12" }), new HMAC("b")];
    const hashery = new Hashery({ providers });
    const hash = (algorithm) => hashery.toHashSync(1, { algorithm });
    for (const name of ["key-11-2", "KEY-1-12", " key-1-12"]) {
      expect(() => hash(name)).toThrow(/not found/);
    }
    expect(["key-1-12", "hmacsha256"].map(hash)).toEqual([oracle("a", "1"), oracle("b", "1")]);
  });

  it("may not share its name in one list", () => {
    const [first, second] = [new HMAC("a"), new HMAC("b")];
    expect(() => new Hashery({ providers: [first, second] })).toThrow(/Name each/);
    const hashery = new Hashery({ providers: [first, first] });
    expect(() => hashery.loadProviders([second, new HMAC("c")])).toThrow(/Name each/);
    expect(hashery.providers.get(first.name)).toBe(first);
  });
});
