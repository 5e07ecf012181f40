// Finds the provider of a call: by its name, by a default, or by falling back.

import { checkProvider } from "../contract/checks.js";
import type { SyncProvider } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { CRC } from "../providers/crc.js";
import { DJB2 } from "../providers/djb2.js";
import { FNV1 } from "../providers/fnv.js";
import { Murmur } from "../providers/murmur.js";
import { foldName, OPT_IN, syncAdvice } from "../providers/names.js";
import { toShaName, WebCrypto } from "../providers/web-crypto.js";
import { checkBoolean, fail } from "../util/check.js";
import { ownValue } from "../util/properties.js";
import type { AlgorithmOptions, HasheryOptions } from "./options.js";
import { HashProviders } from "./registry.js";
import { type NameOrProvider, nameOf } from "./request.js";

export const DEFAULT = "SHA-256";
export const DEFAULT_SYNC = "djb2";

export function createBaseProviders(): HashProvider[] {
  return [
    new WebCrypto(),
    new WebCrypto({ algorithm: "SHA-384" }),
    new WebCrypto({ algorithm: "SHA-512" }),
    new CRC(),
    new DJB2(),
    new FNV1(),
    new Murmur(),
  ];
}

/** Serves every instance that has not needed a registry of its own. Never handed to users. */
let shared: HashProviders | undefined;

/** One for each SHA name, so that the cache sees the same provider on every call. */
const unregistered: Record<string, WebCrypto> = {};

function unregisteredSha(name: string): WebCrypto | undefined {
  const algorithm = toShaName(name);
  if (!algorithm) return undefined;
  unregistered[algorithm] ??= new WebCrypto({ algorithm });
  return unregistered[algorithm];
}

/** Falling back from a keyed hash would give a digest that anyone can forge. */
const isKeyed = (name: string): boolean => foldName(name).includes("hmac");

/** The classes of the built-in algorithms that an instance may have left out. */
const BUILT_IN = { djb2: "DJB2", fnv1: "FNV1", murmur: "Murmur", murmer: "Murmur", crc32: "CRC" };

/** For the name of one of our algorithms, a sentence that says how to get it. Otherwise "". */
function registerAdvice(name: string): string {
  const [sha, folded] = [toShaName(name), foldName(name)];
  if (sha) {
    return ` Add new WebCrypto({ algorithm: '${sha}' }) to providers, for async calls. ${syncAdvice(sha)}`;
  }
  const family = /multipart\d+$/.test(folded) ? "Multipart" : isKeyed(name) && "HMAC";
  const optIn = family || ownValue(OPT_IN, folded);
  const [found, from] = optIn ? [optIn, "/algorithms"] : [ownValue(BUILT_IN, folded), ""];
  return found ? ` Import ${found} from 'hashwright${from}' and add it to providers.` : "";
}

function refuseUnnamed(sync: boolean, more: string): never {
  throw new TypeError(`Name an algorithm, or set defaultAlgorithm${sync ? "Sync" : ""}. ${more}`);
}

/** The defaults are read from the instance, as a subclass may have members in place of ours. */
type Owner = { defaultAlgorithm: string; defaultAlgorithmSync: string };

type Found<Sync> = Sync extends true ? SyncProvider : HashProvider;

export class Resolver {
  /** Built on first use, as some callers make an instance for every key. */
  registry: HashProviders | undefined = undefined;
  /** The defaults that the user has set. Some calls may not use ours. */
  asyncDefault: string | undefined;
  syncDefault: string | undefined;
  private readonly _fallback: boolean;

  constructor(
    options: HasheryOptions | undefined,
    private readonly _warn: (topic: string, message: string, advice: string) => void,
  ) {
    this.asyncDefault = options?.defaultAlgorithm;
    this.syncDefault = options?.defaultAlgorithmSync;
    this._fallback = checkBoolean("fallback", options?.fallback ?? true);
  }

  /** The algorithm of a call that names none. Ours has no key, so it may not stand beside one. */
  defaultOf(owner: Owner, sync: boolean): string {
    if (this.registry && !this._isSet(owner, sync) && this._hasKeyed()) {
      refuseUnnamed(sync, "A keyed provider is registered, and our default has no key.");
    }
    return sync ? owner.defaultAlgorithmSync : owner.defaultAlgorithm;
  }

  resolve<S extends boolean>(owner: Owner, sync: S, asked: NameOrProvider, fallback?: boolean) {
    if (fallback != null) checkBoolean("fallback", fallback);
    const found = this._find(asked);
    const provider = found ?? this._fallBack(owner, sync, asked as string, fallback);
    if (!sync || provider.toHashSync) return provider as Found<S>;
    const all = this._all();
    const usable = all.names.filter((one) => all.get(one)?.toHashSync).join(", ");
    const { name } = provider;
    const cause = found ? "" : `: it was not found, and the default '${name}' is async only`;
    throw new Error(
      `Hash provider '${nameOf(asked)}' does not support synchronous hashing${cause}. Use toHash(), or one of: ${usable}. ${syncAdvice(name)}`,
    );
  }

  /** A checksum by another algorithm is of no use, so only the call's own option falls back. */
  resolveRaw<S extends boolean>(owner: Owner, sync: S, options?: AlgorithmOptions): Found<S> {
    const { algorithm, fallback } = options ?? {};
    if (algorithm != null) return this.resolve(owner, sync, algorithm, fallback ?? false);
    const name = this.defaultOf(owner, sync);
    if (!sync || this._isSet(owner, sync)) return this.resolve(owner, sync, name, fallback);
    return refuseUnnamed(sync, "Or call sha256(input) from 'hashwright/algorithms'.");
  }

  /** For the hash of an override, which has given any warning already. */
  resolveQuietly(owner: Owner, sync: boolean, asked: NameOrProvider): HashProvider {
    return this._find(asked) ?? this._standby(sync, this.defaultOf(owner, sync));
  }

  private _all(): HashProviders {
    shared ??= new HashProviders({ providers: createBaseProviders() });
    return this.registry ?? shared;
  }

  private _isSet(owner: Owner, sync: boolean): boolean {
    if (sync) return !!this.syncDefault || owner.defaultAlgorithmSync !== DEFAULT_SYNC;
    return !!this.asyncDefault || owner.defaultAlgorithm !== DEFAULT;
  }

  private _hasKeyed(): boolean {
    for (const { secret } of this._all().providers.values()) if (secret) return true;
    return false;
  }

  private _find(asked: NameOrProvider): HashProvider | undefined {
    if (typeof asked === "string") return this._all().get(asked);
    if (typeof asked === "object") return checkProvider(asked);
    return fail("algorithm", "a name, or a provider such as new MD5()", asked);
  }

  private _standby(sync: boolean, name: string): HashProvider {
    const provider = this._find(name) ?? (!sync && unregisteredSha(name));
    if (provider) return provider;
    const advice = registerAdvice(name);
    throw new Error(`Hash provider '${name}' (default) not found${advice && `.${advice}`}`);
  }

  /** `fallback` is the call's own option. */
  private _fallBack(owner: Owner, sync: boolean, name: string, fallback?: boolean): HashProvider {
    const [missing, advice] = [`Invalid algorithm '${name}' not found.`, registerAdvice(name)];
    const standby = sync ? owner.defaultAlgorithmSync : owner.defaultAlgorithm;
    const isDefault = foldName(name) === foldName(standby);
    // Whoever names an algorithm that we ship wants that one.
    const allowed = fallback ?? (this._fallback && (isDefault || !advice));
    if (!allowed || isKeyed(name)) throw new Error(missing + advice);
    if (!isDefault && this._hasKeyed()) {
      throw new Error(`${missing} There is no fallback beside a keyed provider.${advice}`);
    }
    const provider = this._standby(sync, standby);
    const warning = isDefault
      ? `Hash provider '${name}' not found. Falling back to WebCrypto, which computes it.`
      : `${missing} Falling back to default algorithm '${standby}'.`;
    this._warn(foldName(name), warning, advice);
    return provider;
  }
}
