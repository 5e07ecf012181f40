declare module "hashring" {
  export default class HashRing {
    constructor(names: string[]);
    get(key: string): string;
  }
}

declare module "object-hash" {
  export default function objectHash(value: unknown): string;
}

declare module "emoji-datasource/emoji.json" {
  const emoji: { name: string }[];
  export default emoji;
}
