import { hmac, isSameText } from "#platform/hmac";
import { DelegatingProvider } from "../contract/base.js";
import { invokeSync } from "../contract/invoke.js";
import { checkOutput, digestText, encodeDigest } from "../contract/output.js";
import { type Bytes, toBytes, toChunk, toView } from "../util/bytes.js";
import { checkName } from "../util/check.js";
import { checkEncoding, type Encoding, padBase64 } from "../util/encodings.js";
import { hexOfWords } from "../util/hex.js";
import { checkMethod, checkUsage, type Usage } from "../util/usage.js";
import { encode } from "../util/utf8.js";
import { checkShaName, type WebCryptoHashAlgorithm } from "./web-crypto.js";

export type HMACOptions = {
  /** Default: 'SHA-256'. */
  algorithm?: WebCryptoHashAlgorithm;
  /** Its name in a registry, where each key needs its own. Default: 'HMAC-SHA-256' and so on. */
  name?: string;
};

export type HMACVerifyOptions = {
  /** How the digest is written. Default: 'hex', in either case. Padding is optional. */
  encoding?: Encoding;
};

const KEY_FIRST = "HMAC takes the key first, and then an object of options";
const instead = { key: KEY_FIRST, secret: KEY_FIRST };
const USAGE: Usage = { arity: 1, options: ["algorithm", "name"], instead };
const SIGN_USAGE: Usage = { arity: 1, options: ["encoding"], instead };
const VERIFY_USAGE: Usage = { arity: 2, options: ["encoding"], instead };

/** Its errors show no argument, as a key may have been passed in the wrong place. */
function copyKey(key: unknown, options: unknown): Uint8Array {
  // Node's createHmac takes its key second, as a string, bytes or a KeyObject.
  const given = options ?? {};
  if (typeof given !== "object" || "byteLength" in given || "symmetricKeySize" in given) {
    throw new TypeError(KEY_FIRST);
  }
  try {
    const bytes = typeof key === "string" ? encode(key) : new Uint8Array(toBytes(key));
    if (bytes.length > 0) return bytes;
  } catch {}
  throw new TypeError("The key of an HMAC must be a string or bytes, and not empty");
}

/** Not a method, so that `verify` stays right in a subclass that has a `sign` of its own. */
function sign(provider: HMAC, data: unknown, encoding?: Encoding): string {
  const output = checkOutput(0, encoding);
  return digestText(encodeDigest(invokeSync(provider, toChunk(data, "data")), provider, output));
}

function isRawDigest(digest: unknown, hex: string): boolean {
  try {
    const bytes = toBytes(digest);
    return 2 * bytes.length === hex.length && isSameText(hexOfWords(toView(bytes)), hex);
  } catch {
    return false;
  }
}

const own = (): HMAC => HMAC.prototype;

/** HMAC (RFC 2104): a digest that only those with the key can make. Its input is never cached. */
export class HMAC extends DelegatingProvider {
  readonly secret: boolean = true;
  private readonly _name: string;

  /** @param key A string, as UTF-8, or bytes. It is copied, and cannot be read back. */
  constructor(key: string | Bytes, options?: HMACOptions) {
    const bytes = copyKey(key, options);
    const algorithm = checkShaName(options?.algorithm);
    // Only closures hold the key, so nothing that lists properties can show it.
    super(hmac(algorithm, bytes));
    if (this.constructor === own().constructor) checkUsage("new HMAC", arguments, USAGE);
    this._name = checkName("name", options?.name ?? `HMAC-${algorithm}`);
  }

  get name(): string {
    return this._name;
  }

  /** The HMAC of a string (as UTF-8) or bytes. The default encoding is 'hex'. */
  sign(data: string | Bytes, options?: { encoding?: Encoding }): string {
    checkMethod(this, own(), "sign", arguments, SIGN_USAGE);
    return sign(this, data, options?.encoding);
  }

  /**
   * Whether `digest` is the whole HMAC of `data`, as text or as raw bytes, compared in constant
   * time. False for a digest that is missing, malformed or shortened.
   */
  verify(data: string | Bytes, digest: unknown, options?: HMACVerifyOptions): boolean {
    checkMethod(this, own(), "verify", arguments, VERIFY_USAGE);
    const encoding = checkEncoding(options?.encoding ?? "hex");
    if (typeof digest !== "string") return isRawDigest(digest, sign(this, data));
    const expected = sign(this, data, encoding);
    if (encoding === "hex") return isSameText(digest.toLowerCase(), expected);
    const unpadded = expected.replace(/=+$/, "");
    return isSameText(digest, digest.endsWith("=") ? padBase64(unpadded) : unpadded);
  }
}
