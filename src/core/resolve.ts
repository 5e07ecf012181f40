import { foldName } from "../contract/names.js";
import type { HashProvider } from "../contract/provider.js";
import { CRC } from "../providers/crc.js";
import { DJB2 } from "../providers/djb2.js";
import { FNV1 } from "../providers/fnv.js";
import { Murmur } from "../providers/murmur.js";
import { toShaName, WebCrypto } from "../providers/web-crypto.js";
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

/** The provider of calls that name none, or an unknown one. */
export function defaultProvider(
  registry: HashProviders,
  name: string,
  sync: boolean,
): HashProvider {
  const provider = registry.get(name) ?? (!sync && unregisteredSha(name));
  if (!provider) throw new Error(`Hash provider '${name}' (default) not found`);
  return provider;
}

/** The classes of 'hashwright/algorithms'. Their algorithms' names follow from theirs. */
const OPT_IN = "XXH3 XXH128 FNV1a Cyrb53 JavaHashCode MD5 CRC32C Jenkins HMAC";

/** For the name of an opt-in algorithm, a sentence that says what to import. */
export function importAdvice(name: string): string {
  const wanted = foldName(name).replace(/^hmac.*/, "hmac");
  const found = OPT_IN.split(" ").find((one) => foldName(one.replace("Java", "")) === wanted);
  return found ? ` Import ${found} from 'hashwright/algorithms' and add it to providers.` : "";
}

export function refuseSync(registry: HashProviders, asked: string): never {
  const usable = registry.names.filter((name) => registry.get(name)?.toHashSync);
  throw new Error(
    `Hash provider '${asked}' does not support synchronous hashing. Use toHash(), SHA2 from 'hashwright/algorithms', or one of: ${usable.join(", ")}`,
  );
}
