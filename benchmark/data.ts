const list = (length, make) => Array.from({ length }, (_, i) => make(i));

/** About 130 bytes of JSON. */
export const record = (i, name = "User", city = "Lisbon") => ({
  id: i,
  name: `${name} ${i}`,
  email: `user${i}@example.com`,
  active: i % 2 === 0,
  roles: ["reader", "editor"],
  score: i % 997,
  city,
});

export const records = (count) => list(count, (i) => record(i));

export const nonAsciiRecords = (count) => list(count, (i) => record(i, "Zoë 🙂", "東京"));

/** About 1,300 bytes of JSON each. */
export const largeRecords = (count) => list(count, (i) => list(10, (j) => record(i * 10 + j)));

/** Parsed from JSON so that they are flat strings, as keys from a request or a file are. */
export const keys = (count, length = 0) =>
  JSON.parse(JSON.stringify(list(count, (i) => `user:${i}`.padStart(length, "x"))));

export function bytes(length) {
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
