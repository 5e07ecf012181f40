import { checkProvider, foldName } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { checkString, fail } from "../util/check.js";
import { type Usage, warnIfIgnored } from "../util/usage.js";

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

const isSubclass = (instance: object): boolean => instance.constructor !== HashProviders;

/** Hash providers by name. */
export class HashProviders {
  /** The providers by exact name. It may be changed or replaced. */
  providers = new Map<string, HashProvider>();
  private readonly _getFuzzy: boolean;

  constructor(options?: HashProvidersOptions) {
    if (!isSubclass(this)) warnIfIgnored("new HashProviders", arguments, USAGE);
    this._getFuzzy = options?.getFuzzy ?? true;
    this.loadProviders(options?.providers ?? []);
  }

  get names(): string[] {
    return Array.from(this.providers.keys());
  }

  /** Adds a provider, in place of any with the same name. */
  add(provider: HashProvider): void {
    this.providers.set(checkProvider(provider).name, provider);
  }

  /** Adds all of the providers or, if one is malformed, none. */
  loadProviders(providers: HashProvider[]): void {
    if (!providers?.[Symbol.iterator]) fail("providers", "an array", providers);
    for (const provider of Array.from(providers, checkProvider)) this.add(provider);
  }

  /** Removes the provider with exactly this name, and tells whether there was one. */
  remove(name: string): boolean {
    return this.providers.delete(name);
  }

  /** Finds a provider by its exact name, or else ignoring case and dashes. */
  get(name: string, options?: HashProvidersGetOptions): HashProvider | undefined {
    return (
      this.providers.get(name) ??
      this._search(checkString("algorithm", name).trim(), options?.fuzzy ?? this._getFuzzy)
    );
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
