import { checkProvider, foldName, syncAdvice } from "../contract/invoke.js";
import type { HashProvider } from "../contract/provider.js";
import { CRC } from "../providers/crc.js";
import { DJB2 } from "../providers/djb2.js";
import { FNV1 } from "../providers/fnv.js";
import { Murmur } from "../providers/murmur.js";
import { OPT_IN } from "../providers/names.js";
import { toShaName, WebCrypto } from "../providers/web-crypto.js";
import { fail } from "../util/check.js";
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
  if (provider) return provider;
  const advice = registerAdvice(name);
  throw new Error(`Hash provider '${name}' (default) not found${advice && `.${advice}`}`);
}

/** Falling back from a keyed hash would give a digest that anyone can forge. */
export const isKeyed = (name: string): boolean => foldName(name).includes("hmac");

/** For the name of one of our algorithms, a sentence that says how to get it. */
export function registerAdvice(name: string): string {
  const sha = toShaName(name);
  if (sha) {
    return ` Add new WebCrypto({ algorithm: '${sha}' }) to providers, for async calls. ${syncAdvice(sha)}`;
  }
  const optIn = Object.entries(OPT_IN).find(([algorithm]) => algorithm === foldName(name));
  const found = isKeyed(name) ? "HMAC" : optIn?.[1];
  return found ? ` Import ${found} from 'hashwright/algorithms' and add it to providers.` : "";
}

/** For a provider that is passed to a call in place of a name. */
export function checkGivenProvider(algorithm: HashProvider): HashProvider {
  return typeof algorithm === "object"
    ? checkProvider(algorithm)
    : fail("algorithm", "a name, or a provider such as new MD5()", algorithm);
}

/** `used` is the default, if the name that was `asked` for is not registered. */
export function refuseSync(registry: HashProviders, asked: string, used = asked): never {
  const usable = registry.names.filter((one) => registry.get(one)?.toHashSync);
  const cause = used === asked ? "" : `: it was not found, and the default '${used}' is async only`;
  throw new Error(
    `Hash provider '${asked}' does not support synchronous hashing${cause}. Use toHash(), or one of: ${usable.join(", ")}. ${syncAdvice(used)}`,
  );
}

/** `setting` is the default that the user has left alone, while the other one has a key. */
export function refuseUnkeyed(setting: string, keyed: HashProvider): never {
  throw new Error(
    `The default '${keyed.name}' has a key, but this call would hash without one. Name an algorithm, or set ${setting}.`,
  );
}

export function refuseUnnamed(): never {
  throw new TypeError(
    "digestSync and createHasherSync need an algorithm. Name one, or set defaultAlgorithmSync. For SHA-256, call sha256(input) from 'hashwright/algorithms'.",
  );
}
