// Five kinds of value that applications hash.
import { bytes, flat, list } from "./data.js";

/** The texts of real package.json files, which ./runtimes.ts puts into the bundle. */
declare const MANIFESTS: string[];

const manifests = (count: number) =>
  list(count, (i) => ({ ...JSON.parse(MANIFESTS[i % MANIFESTS.length]), version: `1.0.${i}` }));

const WORDS = `the a of to and in that it is for you we this with not can should would when because
  order invoice customer delivery refund address function request server error explain summarise
  following example different yesterday configuration please change check`.split(/\s+/);

/** About 500 characters, in which about one word in 16 ends a line, and one in 32 is in quotes. */
function message(dice: Uint8Array): string {
  const words = list(dice.length / 2, (i) => {
    const [word, mark] = [WORDS[dice[2 * i] % WORDS.length], dice[2 * i + 1]];
    if (mark < 16) return `${word}.\n`;
    return mark < 24 ? `"${word}" ` : `${word} `;
  });
  return words.join("");
}

function chats(count: number) {
  const dice = bytes(count * 12 * 160);
  return list(count, (i) => ({
    model: "assistant-large",
    temperature: 0.7,
    messages: list(12, (j) => ({
      role: j % 2 ? "assistant" : "user",
      content: message(dice.subarray(160 * (12 * i + j)).subarray(0, 160)),
    })),
  }));
}

const NAMES = ["山田 太郎", "Jürgen Müller", "佐藤 花子", "Käthe Weiß", "鈴木 一郎"];
const STREETS = ["東京都渋谷区神南", "Königstraße", "大阪府大阪市北区梅田", "Schönhauser Allee"];
const NOTES = [
  "午前中に配達してください",
  "Bitte an der Haustür übergeben",
  "ギフト包装を希望します",
];

const addresses = (count: number) =>
  list(count, (i) => ({
    id: i,
    name: NAMES[i % NAMES.length],
    street: `${STREETS[i % STREETS.length]} ${i % 97}`,
    note: NOTES[i % NOTES.length],
    verified: i % 2 === 0,
  }));

/** As a model's embeddings are: 32-bit floats from -0.5 to 0.5, of about 17 digits each. */
function fractions(count: number) {
  const words = new Uint32Array(bytes(4 * 384 * count).buffer);
  return list(count, (i) => list(384, (j) => Math.fround(words[384 * i + j] / 2 ** 32 - 0.5)));
}

const CALLS = ["getUser", "listOrders", "search"];

const calls = (count: number) => list(count, (i) => [CALLS[i % 3], i, { page: 1 + (i % 9) }]);

export interface Kind {
  /** That many values, of which no two are equal. */
  make(count: number): object[];
  /** Writes the serial into one of them, which makes it a new value. */
  renew(value: object, serial: number): void;
}

const kind = (
  make: Kind["make"],
  field: string | number,
  fromSerial: (serial: number) => unknown = Number,
): Kind => ({
  make: (count) => flat(make(count)),
  renew: (value, serial) => Reflect.set(value, field, fromSerial(serial)),
});

export const KINDS = {
  "package.json files": kind(manifests, "version", (serial) => `1.0.${serial}`),
  "chat requests": kind(chats, "seed"),
  "Japanese and German records": kind(addresses, "id"),
  "384 fractions": kind(fractions, 0, (serial) => serial / 2 ** 32),
  "a memoizer's arguments": kind(calls, 1),
};

/** How many values of a kind are timed. */
export const COUNT = 1000;

/** Values of every kind in turn, none of which is among those that are timed. */
export function warmUpValues(): object[] {
  const kinds = Object.values(KINDS).map(({ make }) => make(2 * COUNT).slice(COUNT));
  return list(COUNT, (i) => kinds.map((values) => values[i])).flat();
}
