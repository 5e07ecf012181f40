import fc from "fast-check";
import * as algorithms from "hashwright/algorithms";
import { describe, expect, it } from "vitest";
import { anyText, noise } from "../support/data.js";
import { ofText, oracles } from "../support/oracles.js";

describe.each(["SHA-1", "SHA-256", "SHA-384", "SHA-512", "md5", "crc32", "xxh3", "xxh128"])(
  "%s",
  (name) => {
    const hash = Reflect.get(algorithms, name.toLowerCase().replace("-", ""));

    it("hashes any text, in any encoding and to any length", () => {
      const encodings = fc.constantFrom("hex", "base64", "base64url");
      fc.assert(
        fc.property(anyText(), encodings, fc.nat(140), (text, encoding, length) => {
          const whole = Buffer.from(ofText(name, text), "hex").toString(encoding);
          expect(hash(text, { encoding, length })).toBe(whole.slice(0, length || undefined));
        }),
      );
    });

    it.each([0, 5, 300_000])("hashes %i bytes in any view", (length) => {
      const bytes = noise(length + 3).subarray(3);
      const inputs = [
        bytes,
        Buffer.from(bytes),
        bytes.slice().buffer,
        new DataView(bytes.buffer, 3),
      ];
      expect(inputs.map((input) => hash(input))).toEqual(Array(4).fill(oracles[name](bytes)));
    });

    it("refuses anything else, and says what takes it", () => {
      for (const input of [undefined, null, 1, {}, [1], new Blob([]), Object("a")]) {
        expect(() => hash(input)).toThrow(TypeError);
        expect(() => hash(input)).toThrow(/fingerprint.*digest/);
      }
      expect(() => hash("a", { length: -1 })).toThrow(/^length/);
      expect(() => hash("a", { encoding: "utf8" })).toThrow(/^encoding/);
    });
  },
);
