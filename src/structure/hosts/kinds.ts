// The words in which the rest of structure/ describes an object.

export type Kind =
  /** No class, so its fields are all there is. */
  | "plain"
  | "array"
  /** A class of the user's. */
  | "instance"
  /** A class of the language or the host that we have no reader for. */
  | "opaque"
  | "boxed"
  | "binary"
  | "pairs"
  | "Date"
  | "RegExp"
  | "Map"
  | "Set"
  | "Error"
  | "URL"
  | "Locale"
  | "Blob";

export interface Class {
  kind: Kind;
  /** The name of the platform's class, or '' for the user's. */
  name: string;
  /** False if a class or a prototype of the user's may add to it. */
  exact: boolean;
}

/** Whether `toJSON` is asked before anything else is written. */
export function isRecord({ kind }: Class): boolean {
  return kind === "plain" || kind === "instance" || kind === "opaque" || kind === "Locale";
}
