// Values that reach each way of writing strings and numbers, and the edges between those ways.
import fc from "fast-check";
import { anyText, list } from "../support/data.js";

/** Every unit that JSON escapes, its neighbours, and the ends of each length of UTF-8. */
export const PIECES = [
  ...list(0x24, (code) => String.fromCharCode(code)),
  ..."[\\]\x7f\x80¢Ü\u07ff\u0800\u2028\u2222\u5c5c\ud7ff\ue000\ufeff\ufffd\uffff\u{10000}🙂\u{10ffff}",
  ...["\ud800", "\udbff", "\udc00", "\udfff", "\udc00\ud800", "\ud83d🙂"],
];

const piece = fc.constantFrom(...PIECES);
const near = (...sizes) =>
  fc.tuple(fc.constantFrom(...sizes), fc.integer({ min: -6, max: 6 })).map(([a, b]) => a + b);

/** A stretch that ends near one of `sizes`, and then a few pieces. */
const stretch = (...sizes) =>
  fc
    .tuple(fc.oneof(fc.constantFrom("a", "a line\n", "語"), piece), near(...sizes), fc.array(piece))
    .map(([fill, size, rest]) => fill.repeat(size).slice(0, size) + rest.join(""));

/** The writer loops over up to 96 units. */
export const text = fc.oneof(anyText(300), stretch(6, 96, 200));

/** The writer takes 16,384 units at a time, into a buffer that starts at 131,072 bytes. */
export const longText = stretch(16_384, 16_384 + 96, 21_845, 32_768, 43_690, 131_072);

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((n) => n / 100),
  fc.constantFrom(0, -0, 7, 1e21, 1e-7, -0.0000033333333333333333),
);

const HOLE = Symbol("hole");
const breaker = fc.constantFrom(
  NaN,
  Infinity,
  -Infinity,
  HOLE,
  undefined,
  null,
  "1.5",
  1n,
  [0.5],
  {},
);

/** Lists on each side of the shortest that is written in runs, and of the longest run. */
export const finiteNumbers = fc
  .tuple(fc.array(finite, { minLength: 1, maxLength: 30, size: "max" }), near(6, 16, 40, 513, 1026))
  .map(([some, length]) => list(length, (i) => some[i % some.length]));

/** The same, with a few items that end a run. */
export const numbers = fc
  .tuple(finiteNumbers, fc.array(fc.tuple(fc.nat(), breaker), { maxLength: 2 }))
  .map(([given, breaks]) => {
    const items = [...given];
    for (const [place, item] of breaks) {
      if (item === HOLE) delete items[place % items.length];
      else if (items.length > 0) items[place % items.length] = item;
    }
    return items;
  });
