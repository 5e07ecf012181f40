import type { HashProvider } from "../contract/provider.js";
import { CRC } from "../providers/crc.js";
import { DJB2 } from "../providers/djb2.js";
import { FNV1 } from "../providers/fnv.js";
import { Murmur } from "../providers/murmur.js";
import { toShaName, WebCrypto } from "../providers/web-crypto.js";
import type { Warner } from "../util/check.js";
import { HashProviders } from "./registry.js";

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

let shared: HashProviders | undefined;

/** Serves every instance that has not needed a registry of its own. Never handed to users. */
export function sharedRegistry(): HashProviders {
  shared ??= new HashProviders({ providers: createBaseProviders() });
  return shared;
}

/** One for each SHA name, so that the cache sees the same provider on every call. */
const unregistered: Record<string, WebCrypto> = {};

function unregisteredSha(name: string): WebCrypto | undefined {
  const algorithm = toShaName(name);
  if (!algorithm) return undefined;
  unregistered[algorithm] ??= new WebCrypto({ algorithm });
  return unregistered[algorithm];
}

/** The provider asked for or, with a warning, the default. If `sync`, it has `toHashSync`. */
export function resolve(
  registry: HashProviders,
  asked: string,
  fallback: string,
  sync: boolean,
  warner?: Warner,
): HashProvider {
  let provider = registry.get(asked);
  if (!provider) {
    warner?.emit(
      "warn",
      `Invalid algorithm '${asked}' not found. Falling back to default algorithm '${fallback}'.`,
    );
    provider = defaultProvider(registry, fallback, sync);
  }
  return sync && !provider.toHashSync ? refuseSync(registry, asked) : provider;
}

function defaultProvider(registry: HashProviders, fallback: string, sync: boolean): HashProvider {
  const provider = registry.get(fallback) ?? (!sync && unregisteredSha(fallback));
  if (!provider) throw new Error(`Hash provider '${fallback}' (default) not found`);
  return provider;
}

function refuseSync(registry: HashProviders, asked: string): never {
  const usable = registry.names.filter((name) => registry.get(name)?.toHashSync);
  throw new Error(
    `Hash provider '${asked}' does not support synchronous hashing. Use toHash(), SHA2 from 'hashwright/algorithms', or one of: ${usable.join(", ")}`,
  );
}
