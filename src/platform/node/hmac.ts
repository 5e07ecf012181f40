import { Buffer } from "node:buffer";
import crypto from "node:crypto";
import type { Hmac, IsSameText } from "../types.js";
import { fromOpenssl, opensslName } from "./openssl.js";

export const hmac: Hmac = (name, key) => {
  const algorithm = opensslName(name);
  return fromOpenssl(() => crypto.createHmac(algorithm, key));
};

export const isSameText: IsSameText = (a, b) =>
  a.length === b.length &&
  crypto.timingSafeEqual(Buffer.from(a, "utf16le"), Buffer.from(b, "utf16le"));
