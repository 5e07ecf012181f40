import { checkProvider } from "../contract/checks.js";
import type { HashProvider } from "../contract/provider.js";
import { foldName } from "../providers/names.js";
import { checkBoolean, checkString, fail } from "../util/check.js";
import { checkMethod, checkUsage, isOptions, type Usage } from "../util/usage.js";

export type HashProvidersOptions = {
  providers?: HashProvider[];
  /** Whether `get` ignores case and dashes. Default: true. */
  getFuzzy?: boolean;
};

export type HashProvidersGetOptions = {
  /** Overrides `getFuzzy` for this call. */
  fuzzy?: boolean;
};

const USAGE: Usage = { arity: 0, options: ["providers", "getFuzzy"] };
const GET_USAGE: Usage = { arity: 1, options: ["fuzzy"] };

/** The names that we give to keyed providers. Any other tells one key from the next. */
const OUR_KEYED_NAME = /^HMAC-SHA-\d+(-multipart-\d+)*$/;

const own = (): HashProviders => HashProviders.prototype;

/** Hash providers by name. */
export class HashProviders {
  /** The providers by exact name. It may be changed or replaced. */
  providers = new Map<string, HashProvider>();
  private readonly _getFuzzy: boolean;

  constructor(options?: HashProvidersOptions) {
    if (this.constructor === own().constructor) checkUsage("new HashProviders", arguments, USAGE);
    this._getFuzzy = checkBoolean("getFuzzy", options?.getFuzzy ?? true);
    this.loadProviders(options?.providers ?? []);
  }

  get names(): string[] {
    return Array.from(this.providers.keys());
  }

  /** Adds a provider, in place of any with the same name. */
  add(provider: HashProvider): void {
    this.providers.set(checkProvider(provider).name, provider);
  }

  /** Adds all of the providers or, if one is malformed or two keys share a name, none. */
  loadProviders(providers: HashProvider[]): void {
    if (!providers?.[Symbol.iterator]) fail("providers", "an array", providers);
    const list = Array.from(providers, checkProvider);
    const last = new Map(list.map((provider) => [provider.name, provider]));
    const lost = list.find((provider) => provider.secret && last.get(provider.name) !== provider);
    if (lost) throw new TypeError(`Two keyed providers have the name '${lost.name}'. Name each.`);
    for (const provider of list) this.add(provider);
  }

  /** Removes the provider with exactly this name, and tells whether there was one. */
  remove(name: string): boolean {
    return this.providers.delete(name);
  }

  /** Finds a provider by its exact name, or else ignoring case and dashes, unless it is a named key. */
  get(name: string, options?: HashProvidersGetOptions): HashProvider | undefined {
    if (isOptions(options)) checkMethod(this, own(), "get", [name, options], GET_USAGE);
    const fuzzy = checkBoolean("fuzzy", options?.fuzzy ?? this._getFuzzy);
    const exact = this.providers.get(name);
    if (exact) return exact;
    const similar = this._search(checkString("algorithm", name).trim(), fuzzy);
    return similar?.secret && !OUR_KEYED_NAME.test(similar.name) ? undefined : similar;
  }

  private _search(name: string, fuzzy: boolean): HashProvider | undefined {
    if (this.providers.has(name)) return this.providers.get(name);
    const wanted = fuzzy ? foldName(name) : name;
    if (fuzzy) {
      // Between names that differ only in case or dashes, hashery takes these two first.
      const lower = this.providers.get(name.toLowerCase()) ?? this.providers.get(wanted);
      if (lower) return lower;
      for (const [key, provider] of this.providers) if (foldName(key) === wanted) return provider;
    }
    // The spelling that @cacheable/utils passes.
    return wanted === "murmer" ? this.get("murmur", { fuzzy }) : undefined;
  }
}
