import { Hashery } from "hashery";
import { Rendezvous } from "hashwright/placement";
import { type Case, contest } from "../case.js";
import { uuids } from "../data.js";

const count = 100;

export const buckets: Case[] = [
  {
    name: `Rendezvous.pick of ${count}, UUIDs`,
    setUp() {
      const rendezvous = new Rendezvous(Array.from({ length: count }, (_, i) => `cache-${i}`));
      const [theirs, range] = [new Hashery(), { max: count - 1 }];
      return contest({
        inputs: uuids(20_000),
        caches: { "hashery 4 toNumberSync": { cache: theirs.cache, hits: "none" } },
        contenders: {
          hashwright: (key) => rendezvous.pick(key),
          "hashery 4 toNumberSync": (key) => theirs.toNumberSync(key, range),
        },
      });
    },
  },
];
