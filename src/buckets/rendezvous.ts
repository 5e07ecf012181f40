import { invokeQuoted } from "../contract/invoke.js";
import { fmix32, Murmur } from "../providers/murmur.js";
import { checkCount, checkFunction, checkString, fail, failNumber, show } from "../util/check.js";
import { byStructure, type StringifyFn, toText } from "../util/stringify.js";
import { quote } from "../util/text.js";
import { checkMethod, checkUsage, type Usage } from "../util/usage.js";

/** Names of equal weight, or a weight for each name. */
export type Choices<Name extends string> = readonly Name[] | Readonly<Record<Name, number>>;

export type RendezvousOptions = {
  /** Different salts give independent assignments. Default: ''. */
  salt?: string;
  /** Turns a key into the text that is hashed. Default: JSON.stringify. */
  stringify?: StringifyFn;
};

const USAGE: Usage = { arity: 1, options: ["salt", "stringify"], instead: { seed: "Use salt." } };
const remedy = "Pass a salt to the constructor, and join the parts of a key in an array.";
const PICK_USAGE: Usage = { arity: 1, remedy };
const RANK_USAGE: Usage = { arity: 2, remedy };

interface Choice<Name> {
  name: Name;
  weight: number;
  /** Two hashes of salt and name. With one, two names could collide and one never be picked. */
  first: number;
  second: number;
}

/** The names and weights that can be picked, in order of name, which is what breaks ties. */
function readChoices<Name extends string>(choices: Choices<Name>): [Name, number][] {
  const isList = Array.isArray(choices);
  if (!isList && (typeof choices !== "object" || !choices || Symbol.iterator in choices)) {
    fail("choices", "an array of names or a record of weights", choices);
  }
  const entries = (isList ? Array.from(choices, (name) => [name, 1]) : Object.entries(choices)) as [
    Name,
    number,
  ][];
  if (entries.length === 0) throw new RangeError("Rendezvous needs at least one choice");
  const seen = new Set<string>();
  for (const [name, weight] of entries) {
    if (seen.has(checkString("Each choice", name))) {
      throw new RangeError(`Duplicate choice ${show(name)}`);
    }
    seen.add(name);
    if (!Number.isFinite(weight) || weight < 0) {
      failNumber(`The weight of ${show(name)}`, "a finite, non-negative number", weight);
    }
  }
  const live = entries.filter(([, weight]) => weight > 0);
  if (live.length === 0) throw new RangeError("At least one weight must be above zero");
  return live.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The key's lot for one choice: a uniform, unsigned 32-bit integer. */
function draw(keyHash: number, choice: Choice<string>): number {
  return fmix32((fmix32(keyHash ^ choice.first) + choice.second) | 0) >>> 0;
}

/** The highest score wins, which happens to each choice in proportion to its weight. */
function score(keyHash: number, choice: Choice<string>): number {
  return choice.weight / -Math.log((draw(keyHash, choice) + 0.5) / 2 ** 32);
}

const BY_STRUCTURE = /* @__PURE__ */ byStructure(
  "new Rendezvous(choices, { stringify: canonical })",
);

const own = (): Rendezvous => Rendezvous.prototype;

/**
 * Weighted rendezvous hashing. Adding, removing or re-weighting one choice moves keys only to or
 * from that choice. Immutable.
 */
export class Rendezvous<const Name extends string = string> {
  private readonly _choices: Choice<Name>[];
  private readonly _equalWeights: boolean;
  private readonly _serializer: { stringify: StringifyFn };
  private readonly _murmur = new Murmur();

  constructor(choices: Choices<Name>, options?: RendezvousOptions) {
    const entries = readChoices(choices);
    if (this.constructor === own().constructor) checkUsage("new Rendezvous", arguments, USAGE);
    const salt = checkString("salt", options?.salt ?? "");
    const stringify = checkFunction("stringify", options?.stringify ?? JSON.stringify);
    const largest = entries.reduce((most, [, weight]) => Math.max(most, weight), 0);
    // Dividing by a power of two is exact: it changes no order, and keeps scores from overflowing.
    const scale = 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
    const [first, second] = [new Murmur(1), new Murmur(2)];
    this._choices = entries.map(([name, weight]) => {
      const label = `[${quote(salt)},${quote(name)}]`;
      return {
        name,
        weight: weight / scale,
        first: first.hashText32(label),
        second: second.hashText32(label),
      };
    });
    this._equalWeights = entries.every(([, weight]) => weight === largest);
    this._serializer = { stringify };
    Object.freeze(this);
  }

  /**
   * The choice for `key`. A key counts by its JSON, so the order of its own keys matters. Give each
   * experiment its own `salt`, or they all pick the same users.
   *
   * @example
   * ```js
   * import { Rendezvous } from "hashwright/placement";
   *
   * const groups = new Rendezvous({ control: 90, treatment: 10 }, { salt: "checkout" });
   * groups.pick("user:123"); // => "control"
   * ```
   */
  pick(key: unknown): Name {
    if (arguments.length > 1) checkMethod<Rendezvous>(this, own(), "pick", arguments, PICK_USAGE);
    const keyHash = this._hash(key);
    const choices = this._choices;
    let best = 0;
    let bestScore = -1;
    for (let i = 0; i < choices.length; i++) {
      // Under equal weights the score rises with the draw, so the logarithm can be left out.
      const value = this._equalWeights ? draw(keyHash, choices[i]) : score(keyHash, choices[i]);
      if (value > bestScore) {
        best = i;
        bestScore = value;
      }
    }
    return choices[best].name;
  }

  /** Up to `count` choices for `key`, best first. Those of weight 0 are left out. */
  rank(key: unknown, count: number = Infinity): Name[] {
    checkMethod<Rendezvous>(this, own(), "rank", arguments, RANK_USAGE);
    checkCount("count", count);
    const keyHash = this._hash(key);
    return this._choices
      .map((choice) => ({ name: choice.name, value: score(keyHash, choice) }))
      .sort((a, b) => b.value - a.value)
      .slice(0, count)
      .map(({ name }) => name);
  }

  private _hash(key: unknown): number {
    const quoted = invokeQuoted(this._murmur, this._serializer.stringify, key);
    if (quoted !== undefined) return quoted;
    return this._murmur.hashText32(toText(this._serializer, key, BY_STRUCTURE));
  }
}
