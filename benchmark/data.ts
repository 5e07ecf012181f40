export const list = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

/** About 130 bytes of JSON. */
const record = (i: number) => ({
  id: i,
  name: `User ${i}`,
  email: `user${i}@example.com`,
  active: i % 2 === 0,
  roles: ["reader", "editor"],
  score: i % 997,
  city: "Lisbon",
});

export const records = (count: number) => list(count, (i) => record(i));

/** The arguments of a database's `find`. In one of three, an optional filter is undefined. */
export const queries = (count: number) =>
  list(count, (i) => [
    { org: `org-${i % 97}`, status: { $in: ["open", "held"] }, owner: i % 3 ? i : undefined },
    { sort: { updatedAt: -1, _id: 1 }, skip: 20 * (i % 50), limit: 20 },
  ]);

/** Through JSON, so that their strings are flat, as those from a request or a file are. */
export const flat = <T>(values: T[]): T[] => JSON.parse(JSON.stringify(values));

export const paths = (count: number) => flat(list(count, (i) => `user:${i}:profile`));

export function uuids(count: number): string[] {
  const digits = Array.from(bytes(32 * count), (byte) => (byte >> 4).toString(16)).join("");
  const uuid = (i: number) =>
    digits.slice(32 * i, 32 * i + 32).replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-a$4-");
  return flat(list(count, uuid));
}

export function bytes(length: number): Uint8Array<ArrayBuffer> {
  const result = new Uint8Array(length);
  for (let i = 0, state = 1; i < length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    result[i] = state >>> 24;
  }
  return result;
}

/** 200 Map entries, each with a Set of 20 strings and a Map of 5 numbers. */
export const collections = () =>
  new Map(
    list(200, (i) => [
      `group-${(i * 7919) % 200}`,
      {
        members: new Set(list(20, (j) => `user-${(i * 31 + j * 7919) % 5000}`)),
        limits: new Map(list(5, (j) => [`limit-${(j * 3) % 5}`, i * j])),
      },
    ]),
  );
