import { fingerprint } from "hashwright/canonical";
import { expect, it } from "vitest";

it.each([
  [2 ** 20 + 1, /field extra/],
  [2 ** 21 + 1, /named keys/],
])(
  "strict refuses a field on an array of %i items, whose text has no extras",
  (length, message) => {
    const array = Object.assign(Array(length).fill(0), { extra: 1 });
    expect(() => fingerprint({ a: [array] }, { strict: true })).toThrow(message);
  },
);
