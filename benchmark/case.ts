export const RUNTIMES = ["node20", "node24", "bun", "chromium"] as const;

export type Runtime = (typeof RUNTIMES)[number];

export type Hits = "all" | "none";

export interface Setup<T = never> {
  inputs: T[];
  /** Other inputs, which each contender gets first, so that the engine is not specialised to these. */
  warmUp?: T[];
  /** Changes an input in place, to a value that no call has had. It runs before each pass, untimed. */
  renew?(input: T, serial: number): void;
  /** The cache of each contender that has one, and which of its calls must be hits. */
  caches?: Record<string, { cache: { get(key: string): string | undefined }; hits: Hits }>;
  /** `hashwright` first, then the rivals, of which the first stands in the headline table. */
  contenders: { hashwright: (input: T) => unknown } & Record<string, (input: T) => unknown>;
  isAsync?: boolean;
  /** The size of one input, to show a rate in place of a time. */
  bytes?: number;
}

export interface Case {
  name: string;
  /** Its table in the manual. Default: "detail". A headline is in the chart too. */
  table?: "headline" | "kinds" | "detail";
  setUp(): Setup | Promise<Setup>;
}

/** What the process or page of one case reports. Times are nanoseconds for one input. */
export interface Result extends Omit<Case, "setUp"> {
  times: Record<string, number>;
  bytes?: number;
}

/** Checks that the contenders take the inputs, and then forgets their type. */
export const contest = <T>(setup: Setup<T>): Setup => setup as unknown as Setup;

export const MIB = 2 ** 20;

/** Undefined in a page. */
export const nodeCrypto = globalThis.process?.getBuiltinModule("node:crypto");
