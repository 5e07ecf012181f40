// Seeded values, as programs make them. An input is a function that gives one value in any of
// FORMS: equal to look at, but held in different ways by the engine.

export const FORMS = ["flat", "cut at the end", "cut at the start", "cut at both ends", "joined"];

const list = (length, make) => Array.from({ length }, (_, i) => make(i));

/** Gives whole numbers below its argument. */
function seeded(state) {
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

/** Both sides of a threshold, whether or not it counts the two quotes of JSON. */
const around = (threshold) => [threshold - 3, threshold, threshold + 1];

// The lengths at which the source changes its way. V8 slices and joins from 13 units on.
const SHORT = [...list(34, (i) => i), ...[64, 96, 128, 240, 256, 512].flatMap(around)];
const LONG = [1024, 2048, 4096, 8192, 16_384, 32_768, 65_536].flatMap(around);
/** Past the writer's first buffer, and past the length from which `digest` takes a hasher. */
const LONGEST = 262_145;

const WORDS = [..."abcdefghijklmnopqrstuvwxyz0123456789 -_"];
const ONE_BYTE = [...WORDS, ...WORDS, ...'"\\\n\t\0\x1f\x7féÿ'];
const TWO_BYTE = [...WORDS, ...'"\nжя\u07ff\u0800中\u2028\ufeff\ufffd🙂🙂𠮷\u{10ffff}'];

function textOf(random, alphabet, length) {
  // A long text repeats a block, whose length is prime so that it lines up with no threshold.
  const blocks = Math.floor((length - 1) / 997);
  const pieces = blocks > 0 ? Array(blocks).fill(textOf(random, alphabet, 997)) : [];
  for (let left = length - 997 * pieces.length; left > 0; left -= pieces.at(-1).length) {
    const piece = alphabet[random(alphabet.length)];
    pieces.push(piece.length <= left ? piece : "ж");
  }
  return pieces.join("");
}

/** Text that may begin or end with half of an emoji. The other half is in the parent of its slice. */
function brokenText(random, length) {
  const first = length > 1 && random(3) === 0 ? "\ude42" : "";
  const last = length > 0 && random(4) > 0 ? "\ud83d" : "";
  return [first, textOf(random, TWO_BYTE, length - first.length - last.length), last].join("");
}

function stringInput(text) {
  const { length } = text;
  const isWide = /[\u0100-\uffff]/.test(text);
  const head = [text, isWide ? "\ude42 and on" : '" and on'].join("");
  const tail = [isWide ? "so \ud83d" : 'so "', text].join("");
  // This parent has two bytes for each character, whatever the text has.
  const middle = ["\ud83d", text, "\ude42"].join("");
  const forms = [
    () => text,
    () => head.slice(0, length),
    () => tail.slice(4),
    () => middle.slice(1, -1),
    () => text.slice(0, length >> 1) + text.slice(length >> 1),
  ];
  return (form) => forms[form]();
}

const STRINGS = {
  plain: (random, length) => textOf(random, WORDS, length),
  oneByte: (random, length) => textOf(random, ONE_BYTE, length),
  twoByte: (random, length) => textOf(random, TWO_BYTE, length),
  broken: brokenText,
};

/** Each kind at each short length. The kinds take turns at the long ones. */
function strings(random, kinds) {
  const make = (length, turn) => stringInput(kinds[turn % kinds.length](random, length));
  return {
    short: SHORT.flatMap((length) => list(4, (turn) => make(length, turn))),
    long: [...LONG.map(make), make(LONGEST, 3)],
  };
}

/** A short string of any kind. */
const word = (random) => stringInput(Object.values(STRINGS)[random(4)](random, random(30)));

/** The same bytes, in views at five offsets. */
function bytesInput(random, length, Type = Uint8Array) {
  const size = Type.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(length * size).map(() => random(256));
  const views = [0, 1, 3, 4, 14].map((offset) => {
    const parent = new Uint8Array(bytes.length + 2 * offset * size).fill(0xa5);
    parent.set(bytes, offset * size);
    return new Type(parent.buffer, offset * size, length);
  });
  return (form) => views[form];
}

function views(random, types) {
  const make = (length) => bytesInput(random, length, types[random(types.length)]);
  return {
    short: SHORT.flatMap((length) => list(4, () => make(length))),
    long: [...LONG.map(make), bytesInput(random, LONGEST)],
  };
}

/** Every call is near the length from which a CRC is folded. Past it, each rest of a word comes. */
const nearFolding = (make) => ({ short: list(40, (i) => make(8184 + i)), long: [] });

function arrays(random) {
  const integer = () => random(2 ** (1 + random(30))) - 9;
  // Parsed, because engines round `10 ** n` in different ways.
  const double = () => Number(`${random(2 ** 20)}.${random(2 ** 30)}e${random(40) - 20}`);
  const odd = [
    7,
    -0,
    2 ** 31,
    1e21,
    Number.NaN,
    -Infinity,
    null,
    undefined,
    true,
    "1.5",
    [0.5],
    {},
  ];
  const any = () => odd[random(odd.length)];
  const holed = (items) => delete items[random(items.length)] && items;
  const kinds = [
    (length) => list(length, integer),
    (length) => list(length, double),
    (length) => holed(list(length, integer)),
    (length) => holed(list(length, double)),
    (length) => list(length, () => (random(length) === 0 ? any() : double())),
    (length) => list(length, () => [integer, double, any][random(3)]()),
  ];
  const of = (lengths) =>
    lengths.flatMap((length) => kinds.map((kind) => kind(length))).map((items) => () => items);
  const ofWords = (length) => {
    const words = list(length, () => word(random));
    return (form) => words.map((make) => make(form));
  };
  return {
    short: [...of(list(21, (i) => i)), ...list(21, ofWords)],
    long: of([...around(513), 1030, 8000]),
  };
}

/** Builds the object anew for each call, key by key, and deletes one of them if told to. */
function objectInput(entries, deleted) {
  return (form) => {
    const object = {};
    for (const [key, value] of entries) object[key(form)] = value(form);
    if (deleted) delete object[deleted(form)];
    return object;
  };
}

const constant = (value) => () => value;

function records(random) {
  const record = (id) => {
    const [name, preview, score] = [word(random), word(random), random(1000) / 8];
    return (form) => ({ name: name(form), id, score, tags: [preview(form)], ok: id % 2 === 0 });
  };
  const table = (length) => {
    const rows = list(length, record);
    return (form) => rows.map((row) => row(form));
  };
  return { short: list(150, record), long: [40, 600, 2000].map(table) };
}

function shapes(random) {
  const key = () => (random(8) === 0 ? constant(random(100)) : word(random));
  const value = () => (random(2) === 0 ? constant(random(100)) : word(random));
  const object = (size, deletes) => {
    const entries = list(size, () => [key(), value()]);
    return objectInput(entries, deletes && entries[random(size)]?.[0]);
  };
  const nested = (depth) =>
    depth === 0 ? value() : objectInput([[constant("inner"), nested(depth - 1)]]);
  return {
    short: list(150, (i) => object(i % 9, i % 2)),
    long: [...around(33), ...around(64), 1000].flatMap((size) => [
      object(size),
      object(size, true),
      nested(size),
    ]),
  };
}

function collections(random) {
  const collection = (size, kind) => {
    const items = list(size, (i) => (i % 3 ? word(random) : constant(new Date(random(2 ** 40)))));
    return kind === 0
      ? (form) => new Set(items.map((item) => item(form)))
      : (form) => new Map(items.map((item, i) => [item(form), { n: BigInt(i) }]));
  };
  return {
    short: list(150, (i) => collection(i % 7, i % 2)),
    long: [40, 600].flatMap((size) => [collection(size, 0), collection(size, 1)]),
  };
}

const FAMILIES = {
  strings: (random) => strings(random, Object.values(STRINGS)),
  "one-byte strings": (random) => strings(random, [STRINGS.plain, STRINGS.oneByte]),
  "two-byte strings": (random) => strings(random, [STRINGS.twoByte, STRINGS.broken]),
  bytes: (random) => views(random, [Uint8Array]),
  /** For the algorithms that decode their bytes. */
  "bytes of text": (random) => views((below) => random(Math.min(below, 128)), [Uint8Array]),
  "bytes of about 8 KiB": (random) => nearFolding((length) => bytesInput(random, length)),
  "strings of about 8 KiB": (random) =>
    nearFolding((length) => stringInput(STRINGS.plain(random, length))),
  "typed arrays": (random) => views(random, [Uint8Array, Uint8Array, Int16Array]),
  arrays,
  "objects of one shape": records,
  "objects of many shapes": shapes,
  "Sets and Maps": collections,
};

/** The short and the long inputs of a family. */
export const inputsOf = (family, seed) => FAMILIES[family](seeded(seed));
