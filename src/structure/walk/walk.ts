// What the walker, the forms and the containers know of each other.

import type { Key } from "../../util/keys.js";
import type { Order } from "../text/order.js";
import type { Writer } from "../text/writer.js";

/**
 * Like the replacer of JSON.stringify, but it sees each value before `toJSON`. `this` is the
 * container. Return undefined to drop a property, a Map entry or a Set member.
 */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** One checked entry of `types`. For a class, `prototype` is set and `read` returns its argument. */
export interface NamedType {
  name: string;
  prototype: unknown;
  is(value: object): boolean;
  read(value: object): unknown;
}

/** `CanonicalOptions`, checked and with their defaults. */
export interface WalkOptions {
  strict: boolean;
  keepOrder: boolean;
  keepUndefined: boolean;
  types: NamedType[] | undefined;
  replacer: Replacer | undefined;
  maxDepth: number;
  maxLength: number;
}

/** The key that a replacer or `toJSON` is given. It becomes a string only if one of them runs. */
export type Name = Key | number | bigint;

/** The progress through one object's children. */
export interface Container {
  /**
   * Writes children until one opens a container of its own, and is then called again later. After
   * the last one it calls `walk.close`.
   */
  advance(walk: Walk): void;
  /** For the result of a `toJSON` or a `read`, that method or entry. */
  readonly maker?: object;
  /** The step to the current child in a path, such as `.name` or `[2]`. */
  segment(): string;
}

/** One walk in progress. */
export interface Walk {
  readonly out: Writer;
  readonly options: WalkOptions;
  readonly order: Order;
  readonly effort: {
    /** Counts steps that wrote no text. */
    skip(steps: number): void;
    /** Says that the next text, such as `Cycle(2)`, may differ elsewhere, so must not be reused. */
    markContextual(): void;
  };
  /** The innermost open container. */
  readonly container: Container | undefined;
  /** What the replacer makes of a child, or the child if there is none. */
  replace(holder: object, name: Name, value: unknown): unknown;
  /** Writes the value, or opens a container for it and returns true. */
  visit(value: unknown, name: Name): boolean;
  /** Writes a Blob or a File, if this walk can. */
  visitBlob(blob: object): false;
  /**
   * Writes `text`, and makes `container` the innermost one. `start` is where the object's text
   * began, if some of it was written before.
   */
  open(value: object, container: Container, text?: string, start?: number): true;
  /** Ends the innermost container. With `extras`, the object stays open for its `&{…}` part. */
  close(extras?: Container): void;
  /** Throws for the current child, with its path. */
  refuse(what: string, advice: string, options?: ErrorOptions): never;
}
